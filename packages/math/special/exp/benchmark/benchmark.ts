import { bench, values } from '@numlet/benchmark';
import exp from '@numlet/math-special-exp';
import array from '@numlet/ndarray-array';

for (const dtype of ['float64', 'float32', 'complex128'] as const) {
  bench(
    `exp.assign, ${dtype}`,
    (N) => {
      const [x, y] = [0, 1].map(() => array(values(N, 0, 10), { dtype, casting: 'unsafe' }));
      return () => exp.assign(x, y);
    },
    { routine: exp },
  );
}
