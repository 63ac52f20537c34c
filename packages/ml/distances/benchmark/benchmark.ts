import { bench, values } from '@numlet/benchmark';
import distances from '@numlet/ml-distances';
import array from '@numlet/ndarray-array';

const points = (n) => array(Float32Array.from(values(32 * n)), { shape: [n, 32] });

const prepare = (n) => {
  const [X, Y] = [points(n), points(100)];
  return () => distances(X, Y);
};
bench('distances to 100 points', prepare, {
  routine: distances,
  label: 'points',
  sizes: [100, 1000, 10_000],
  elements: (n) => 32 * n,
});
