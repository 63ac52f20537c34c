import { bench, values } from '@numlet/benchmark';
import dmax from '@numlet/stats-strided-dmax';

const prepare = (N) => {
  const x = values(N);
  return () => dmax(N, x, 1);
};
bench('dmax', prepare);
