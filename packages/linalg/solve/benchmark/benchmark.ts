import { bench, values } from '@numlet/benchmark';
import solve from '@numlet/linalg-solve';
import array from '@numlet/ndarray-array';

const prepare = (n) => {
  const data = values(n * n).map((x) => Math.sin(1e6 * x * x));
  const A = array(data, { shape: [n, n] });
  const b = values(n);
  return () => solve(A, b);
};
bench('solve', prepare, { routine: solve, label: 'side', sizes: [3, 16, 64, 256], elements: (n) => n ** 3 });
