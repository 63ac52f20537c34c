import { bench } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import every from '@numlet/ndarray-every';

bench('every', (size) => {
  const x = array(new Float64Array(size).fill(1));
  return () => every(x);
});
