import { bench, values } from '@numlet/benchmark';
import erfinv from '@numlet/math-special-erfinv';

bench('erfinv.assign', (N) => {
  const [x, out] = [values(N, -1, 1), new Float64Array(N)];
  return () => erfinv.assign(x, out);
});
