import { bench, values } from '@numlet/benchmark';
import variance from '@numlet/stats-strided-variance';

const prepare = (N) => {
  const x = values(N);
  return () => variance(N, 1, x, 1);
};
bench('variance', prepare, { routine: variance });
