import { bench } from '@numlet/benchmark';
import any from '@numlet/ndarray-any';
import array from '@numlet/ndarray-array';

bench('any', (size) => {
  const x = array(new Float64Array(size).fill(0));
  return () => any(x);
});
