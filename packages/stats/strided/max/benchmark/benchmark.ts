import { bench, values } from '@numlet/benchmark';
import max from '@numlet/stats-strided-max';

const prepare = (N) => {
  const x = values(N);
  return () => max(N, x, 1);
};
bench('max', prepare);
