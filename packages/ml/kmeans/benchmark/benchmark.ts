import { bench, values } from '@numlet/benchmark';
import kmeans from '@numlet/ml-kmeans';
import array from '@numlet/ndarray-array';

const points = (n) => array(Float32Array.from(values(32 * n)), { shape: [n, 32] });

const prepare = (n) => {
  const X = points(n);
  return () => kmeans(X, 8, { seed: 1 });
};
bench('8 clusters', prepare, { routine: kmeans, label: 'points', sizes: [100, 1000, 10_000], elements: (n) => 32 * n });
