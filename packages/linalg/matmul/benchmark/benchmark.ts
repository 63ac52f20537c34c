import { bench, values } from '@numlet/benchmark';
import matmul from '@numlet/linalg-matmul';
import array from '@numlet/ndarray-array';

const prepare = (n) => {
  const [a, b, out] = [0, 1, 2].map(() => array(values(n * n), { shape: [n, n] }));
  return () => matmul.assign(a, b, out);
};
bench('matmul.assign', prepare, {
  routine: matmul,
  label: 'side',
  sizes: [4, 16, 64, 256, 1024],
  elements: (n) => n ** 3,
});
