import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import copy from '@numlet/ndarray-copy';

bench('copy', (size) => {
  const x = array(values(size));
  return () => copy(x);
});
