import { bench, values } from '@numlet/benchmark';
import cholesky from '@numlet/linalg-cholesky';
import array from '@numlet/ndarray-array';

const prepare = (n) => {
  const noise = values(n * n);
  const data = noise.map((x, k) => x + noise[(k % n) * n + Math.floor(k / n)] + (k % (n + 1) ? 0 : 2 * n));
  const A = array(data, { shape: [n, n] });
  return () => cholesky(A);
};
bench('cholesky', prepare, { routine: cholesky, label: 'side', sizes: [3, 16, 64, 256], elements: (n) => n ** 3 });
