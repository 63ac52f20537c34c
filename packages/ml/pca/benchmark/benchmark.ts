import { bench, values } from '@numlet/benchmark';
import pca from '@numlet/ml-pca';
import array from '@numlet/ndarray-array';

const points = (n) => array(Float32Array.from(values(32 * n)), { shape: [n, 32] });

const prepare = (n) => {
  const X = points(n);
  return () => pca(X, 4);
};
bench('4 components', prepare, { routine: pca, label: 'points', sizes: [100, 1000, 10_000], elements: (n) => 32 * n });
