import { bench, values } from '@numlet/benchmark';
import lstsq from '@numlet/linalg-lstsq';
import array from '@numlet/ndarray-array';

const prepare = (n) => {
  const data = values(n * n).map((x) => Math.sin(1e6 * x * x));
  const A = array(data, { shape: [n, n] });
  const b = values(n);
  return () => lstsq(A, b);
};
bench('lstsq', prepare, { routine: lstsq, label: 'side', sizes: [3, 16, 64, 256], elements: (n) => n ** 3 });
