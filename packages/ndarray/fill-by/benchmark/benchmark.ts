import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import fillBy from '@numlet/ndarray-fill-by';

bench('fillBy', (size) => {
  const x = array(values(size));
  return () => fillBy(x, (value) => -value);
});
