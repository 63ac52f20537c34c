import { bench, values } from '@numlet/benchmark';
import diff from '@numlet/blas-ext-diff';

bench('diff.assign', (size) => {
  const [x, out] = [values(size + 1), new Float64Array(size)];
  return () => diff.assign(x, out);
});
