import { bench, values } from '@numlet/benchmark';
import gindexOfRow from '@numlet/blas-ext-base-gindex-of-row';

const prepare = (N) => {
  const x = values(N);
  return () => gindexOfRow('row-major', N >> 1, 2, x, 2, [2, 2], 1);
};
bench('gindexOfRow', prepare);
