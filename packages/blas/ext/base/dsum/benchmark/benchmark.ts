import { bench, values } from '@numlet/benchmark';
import dsum from '@numlet/blas-ext-base-dsum';

const prepare = (N) => {
  const x = values(N);
  return () => dsum(N, x, 1);
};
bench('dsum', prepare, { routine: dsum });
