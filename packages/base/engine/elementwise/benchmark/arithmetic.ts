import type { ARITHMETIC, Binary, FLOATING_OR_COMPLEX } from '@numlet/base-elementwise';
import type { Accelerated } from '@numlet/base-native';
import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';

export function benchBinary(routine: Binary<typeof ARITHMETIC | typeof FLOATING_OR_COMPLEX> & Accelerated): void {
  const { name, assign } = routine;
  bench(
    `${name}, with a new result`,
    (N) => {
      const x = array(values(N));
      return () => routine(x, x);
    },
    { routine },
  );
  for (const dtype of ['float64', 'float32', 'int32', 'complex128'] as const) {
    bench(
      `${name}.assign, ${dtype}`,
      (N) => {
        const [x, y, out] = [1, 2, 3].map((low) => array(values(N, low, 100), { dtype, casting: 'unsafe' }));
        return () => assign(x, y, out);
      },
      { routine },
    );
  }
  const others = {
    'a number': () => 3,
    'a row': (n: number) => array(values(n)),
    'a column': (n: number) => array(values(n), { shape: [n, 1] }),
    'the other order': (n: number) => array(values(n * n), { shape: [n, n], order: 'column-major' }),
  };
  const side = (size: number): number => Math.round(Math.sqrt(size));
  for (const [label, make] of Object.entries(others)) {
    bench(
      `${name}.assign, a square matrix and ${label}`,
      (size) => {
        const n = side(size);
        const [x, y, out] = [array(values(n * n), { shape: [n, n] }), make(n), zeros([n, n])];
        return () => assign(x, y, out);
      },
      { routine, elements: (size) => side(size) ** 2 },
    );
  }
}
