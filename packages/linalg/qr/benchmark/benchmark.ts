import { bench, values } from '@numlet/benchmark';
import qr from '@numlet/linalg-qr';
import array from '@numlet/ndarray-array';

const prepare = (n) => {
  const data = values(n * n).map((x) => Math.sin(1e6 * x * x));
  const A = array(data, { shape: [n, n] });
  return () => qr(A);
};
bench('qr', prepare, { routine: qr, label: 'side', sizes: [3, 16, 64, 256], elements: (n) => n ** 3 });
