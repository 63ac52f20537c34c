import { bench, values } from '@numlet/benchmark';
import ln from '@numlet/math-special-ln';
import array from '@numlet/ndarray-array';

for (const dtype of ['float64', 'float32', 'complex128'] as const) {
  bench(
    `ln.assign, ${dtype}`,
    (N) => {
      const [x, y] = [0, 1].map(() => array(values(N, 0, 10), { dtype, casting: 'unsafe' }));
      return () => ln.assign(x, y);
    },
    { routine: ln },
  );
}
