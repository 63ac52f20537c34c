import { bench, values } from '@numlet/benchmark';
import erf from '@numlet/math-special-erf';

bench('erf.assign', (N) => {
  const [x, out] = [values(N, -4, 4), new Float64Array(N)];
  return () => erf.assign(x, out);
});
