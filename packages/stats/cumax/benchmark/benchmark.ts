import { bench, values } from '@numlet/benchmark';
import cumax from '@numlet/stats-cumax';

bench('cumax.assign', (size) => {
  const [x, out] = [values(size), new Float64Array(size)];
  return () => cumax.assign(x, out);
});
