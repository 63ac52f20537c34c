import { bench, values } from '@numlet/benchmark';
import concat from '@numlet/ndarray-concat';

bench('concat.assign', (size) => {
  const [x, out] = [values(size / 2), new Float64Array(size)];
  return () => concat.assign([x, x], out);
});
