import { bench, values } from '@numlet/benchmark';
import sgemm from '@numlet/blas-base-sgemm';

const prepare = (n) => {
  const [A, B, C] = [0, 1, 2].map(() => new Float32Array(values(n * n)));
  return () => sgemm('row-major', 'no-transpose', 'no-transpose', n, n, n, 1, A, n, B, n, 0, C, n);
};
bench('sgemm', prepare, { routine: sgemm, label: 'side', sizes: [4, 16, 64, 256, 1024], elements: (n) => n ** 3 });
