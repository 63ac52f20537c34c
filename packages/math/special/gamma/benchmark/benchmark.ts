import { bench, values } from '@numlet/benchmark';
import gamma from '@numlet/math-special-gamma';

bench('gamma.assign', (N) => {
  const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
  return () => gamma.assign(x, out);
});
