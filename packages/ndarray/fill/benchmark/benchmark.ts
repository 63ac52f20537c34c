import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import fill from '@numlet/ndarray-fill';

bench('fill', (size) => {
  const x = array(values(size));
  return () => fill(x, 1);
});
