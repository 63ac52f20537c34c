import { bench, values } from '@numlet/benchmark';
import dscal from '@numlet/blas-base-dscal';

const prepare = (N) => {
  const x = values(N);
  return () => dscal(N, -1, x, 1);
};
bench('dscal', prepare, { routine: dscal });
