import { bench, values } from '@numlet/benchmark';
import stack from '@numlet/ndarray-stack';
import zeros from '@numlet/ndarray-zeros';

bench('stack.assign, as columns', (size) => {
  const [x, out] = [values(size / 2), zeros([size / 2, 2])];
  return () => stack.assign([x, x], out, { dim: 1 });
});
