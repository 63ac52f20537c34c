import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import toArray from '@numlet/ndarray-to-array';

bench('toArray', (size) => {
  const x = array(values(size));
  return () => toArray(x);
});
