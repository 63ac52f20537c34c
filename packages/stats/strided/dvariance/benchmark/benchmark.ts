import { bench, values } from '@numlet/benchmark';
import dvariance from '@numlet/stats-strided-dvariance';

const prepare = (N) => {
  const x = values(N);
  return () => dvariance(N, 1, x, 1);
};
bench('dvariance', prepare, { routine: dvariance });
