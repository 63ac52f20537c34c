import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';

bench('array, from rows of ten', (size) => {
  const rows = Array.from({ length: Math.ceil(size / 10) }, () => Array.from(values(10)));
  return () => array(rows);
});
