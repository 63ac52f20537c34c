import { bench, values } from '@numlet/benchmark';
import nearest from '@numlet/ml-nearest';
import array from '@numlet/ndarray-array';

const points = (n) => array(Float32Array.from(values(32 * n)), { shape: [n, 32] });

const prepare = (n) => {
  const [X, queries] = [points(n), points(100)];
  return () => nearest(X, queries, 10);
};
bench('the 10 nearest to 100 queries', prepare, {
  routine: nearest,
  label: 'points',
  sizes: [100, 1000, 10_000],
  elements: (n) => 32 * n,
});
