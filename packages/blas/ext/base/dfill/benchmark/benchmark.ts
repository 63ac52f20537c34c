import { bench, values } from '@numlet/benchmark';
import dfill from '@numlet/blas-ext-base-dfill';

const prepare = (N) => {
  const x = values(N);
  return () => dfill(N, 5, x, 1);
};
bench('dfill', prepare);
