import { bench, values } from '@numlet/benchmark';
import eigh from '@numlet/linalg-eigh';
import array from '@numlet/ndarray-array';

const prepare = (n) => {
  const data = values(n * n).map((_, k) => Math.sin((1 + (k % n)) * (1 + Math.floor(k / n))));
  const A = array(data, { shape: [n, n] });
  return () => eigh(A);
};
bench('eigh', prepare, { routine: eigh, label: 'side', sizes: [3, 16, 64, 256], elements: (n) => n ** 3 });
