import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import flatten from '@numlet/ndarray-flatten';
import transpose from '@numlet/ndarray-transpose';

bench('flatten, transposed', (size) => {
  const x = transpose(array(values(size), { shape: [10, size / 10] }));
  return () => flatten(x);
});
