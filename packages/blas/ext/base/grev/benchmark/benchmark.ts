import { bench, values } from '@numlet/benchmark';
import grev from '@numlet/blas-ext-base-grev';

const prepare = (N) => {
  const x = values(N);
  return () => grev(N, x, 1);
};
bench('grev', prepare);
