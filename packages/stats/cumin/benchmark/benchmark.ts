import { bench, values } from '@numlet/benchmark';
import cumin from '@numlet/stats-cumin';

bench('cumin.assign', (size) => {
  const [x, out] = [values(size), new Float64Array(size)];
  return () => cumin.assign(x, out);
});
