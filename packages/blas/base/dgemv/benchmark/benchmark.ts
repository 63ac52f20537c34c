import { bench, values } from '@numlet/benchmark';
import dgemv from '@numlet/blas-base-dgemv';

for (const trans of ['no-transpose', 'transpose'] as const) {
  const prepare = (n) => {
    const [A, x, y] = [n * n, n, n].map((length) => values(length));
    return () => dgemv('row-major', trans, n, n, 1, A, n, x, 1, 0, y, 1);
  };
  bench(`dgemv, ${trans}`, prepare, {
    routine: dgemv,
    label: 'side',
    sizes: [4, 16, 64, 256, 1024],
    elements: (n) => n ** 2,
  });
}
