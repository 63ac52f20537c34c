import { bench, values } from '@numlet/benchmark';
import gfill from '@numlet/blas-ext-base-gfill';

const prepare = (N) => {
  const x = values(N);
  return () => gfill(N, 5, x, 1);
};
bench('gfill', prepare);
