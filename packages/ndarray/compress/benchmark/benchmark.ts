import BooleanArray from '@numlet/array-bool';
import { bench, values } from '@numlet/benchmark';
import compress from '@numlet/ndarray-compress';

bench(
  'compress',
  (size) => {
    const [x, mask] = [values(size), new BooleanArray(Array.from(values(size), (value) => value > 0))];
    return () => compress(x, mask);
  },
  { routine: compress },
);
