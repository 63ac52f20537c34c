import { bench, values } from '@numlet/benchmark';
import dger from '@numlet/blas-base-dger';

const prepare = (n) => {
  const [A, x, y] = [n * n, n, n].map((length) => values(length));
  return () => dger('row-major', n, n, 1e-9, x, 1, y, 1, A, n);
};
bench('dger', prepare, { routine: dger, label: 'side', sizes: [4, 16, 64, 256, 1024], elements: (n) => n ** 2 });
