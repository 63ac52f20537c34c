import { bench, values } from '@numlet/benchmark';
import gscal from '@numlet/blas-base-gscal';

const prepare = (N) => {
  const x = values(N);
  return () => gscal(N, -1, x, 1);
};
bench('gscal', prepare, { routine: gscal });
