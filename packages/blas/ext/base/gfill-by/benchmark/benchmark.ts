import { bench, values } from '@numlet/benchmark';
import gfillBy from '@numlet/blas-ext-base-gfill-by';

const prepare = (N) => {
  const x = values(N);
  return () => gfillBy(N, x, 1, Math.abs);
};
bench('gfillBy', prepare);
