import { bench, values } from '@numlet/benchmark';
import gammaln from '@numlet/math-special-gammaln';

bench('gammaln.assign', (N) => {
  const [x, out] = [values(N, 0.1, 100), new Float64Array(N)];
  return () => gammaln.assign(x, out);
});
