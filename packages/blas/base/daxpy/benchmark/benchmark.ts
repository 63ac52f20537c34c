import { bench, values } from '@numlet/benchmark';
import daxpy from '@numlet/blas-base-daxpy';

const prepare = (N) => {
  const x = values(N);
  const y = values(N);
  return () => daxpy(N, 0.5, x, 1, y, 1);
};
bench('daxpy', prepare, { routine: daxpy });
