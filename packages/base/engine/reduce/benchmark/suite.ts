import { bench, benchCall, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';

/** Times a routine on a 4x4 array, and on square ones of each size over all elements and along each dimension. */
export function benchReduction(f) {
  const side = (size) => Math.round(Math.sqrt(size));
  const square = (n, dtype) => array(values(n * n), { shape: [n, n], dtype, casting: 'unsafe' });
  const small = square(4, 'float64');
  benchCall(`${f.name}, 4x4`, () => f(small));
  for (const dtype of ['float64', 'float32']) {
    for (const dims of [[0, 1], [0], [1]]) {
      const prepare = (size) => {
        const x = square(side(size), dtype);
        return () => f(x, { dims });
      };
      const routine = 'backend' in f ? f : undefined;
      bench(`${f.name} of ${dtype} over ${dims}`, prepare, {
        routine,
        sizes: [1e2, 1e4, 1e6],
        elements: (size) => side(size) ** 2,
      });
    }
  }
}
