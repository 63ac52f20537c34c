import { bench, values } from '@numlet/benchmark';
import take from '@numlet/ndarray-take';

bench(
  'take.assign',
  (size) => {
    const [x, indices, out] = [values(size), Int32Array.from(values(size, 0, size)), new Float64Array(size)];
    return () => take.assign(x, indices, out);
  },
  { routine: take },
);
