import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import map from '@numlet/ndarray-map';

bench('map', (size) => {
  const x = array(values(size));
  return () => map(x, (value) => -value);
});
