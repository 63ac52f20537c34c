import { bench, values } from '@numlet/benchmark';
import dmin from '@numlet/stats-strided-dmin';

const prepare = (N) => {
  const x = values(N);
  return () => dmin(N, x, 1);
};
bench('dmin', prepare);
