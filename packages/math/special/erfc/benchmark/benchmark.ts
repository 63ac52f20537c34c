import { bench, values } from '@numlet/benchmark';
import erfc from '@numlet/math-special-erfc';

bench('erfc.assign', (N) => {
  const [x, out] = [values(N, -4, 10), new Float64Array(N)];
  return () => erfc.assign(x, out);
});
