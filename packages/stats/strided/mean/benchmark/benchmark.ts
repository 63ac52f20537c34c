import { bench, values } from '@numlet/benchmark';
import mean from '@numlet/stats-strided-mean';

const prepare = (N) => {
  const x = values(N);
  return () => mean(N, x, 1);
};
bench('mean', prepare, { routine: mean });
