import { bench, values } from '@numlet/benchmark';
import stdev from '@numlet/stats-strided-stdev';

const prepare = (N) => {
  const x = values(N);
  return () => stdev(N, 1, x, 1);
};
bench('stdev', prepare, { routine: stdev });
