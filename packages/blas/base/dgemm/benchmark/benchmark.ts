import { bench, values } from '@numlet/benchmark';
import dgemm from '@numlet/blas-base-dgemm';

const prepare = (n) => {
  const [A, B, C] = [0, 1, 2].map(() => new Float64Array(values(n * n)));
  return () => dgemm('row-major', 'no-transpose', 'no-transpose', n, n, n, 1, A, n, B, n, 0, C, n);
};
bench('dgemm', prepare, { routine: dgemm, label: 'side', sizes: [4, 16, 64, 256, 1024], elements: (n) => n ** 3 });
