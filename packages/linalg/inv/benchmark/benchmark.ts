import { bench, values } from '@numlet/benchmark';
import inv from '@numlet/linalg-inv';
import array from '@numlet/ndarray-array';

const prepare = (n) => {
  const data = values(n * n).map((x) => Math.sin(1e6 * x * x));
  const A = array(data, { shape: [n, n] });
  return () => inv(A);
};
bench('inv', prepare, { routine: inv, label: 'side', sizes: [3, 16, 64, 256], elements: (n) => n ** 3 });
