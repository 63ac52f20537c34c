import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import sliceAssign from '@numlet/ndarray-slice-assign';
import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';

bench('sliceAssign, transposed', (size) => {
  const n = Math.round(Math.sqrt(size));
  const [x, y] = [transpose(array(values(n * n), { shape: [n, n] })), zeros([n, n])];
  return () => sliceAssign(x, y, null, null);
});
