import { bench, values } from '@numlet/benchmark';
import gcopy from '@numlet/blas-base-gcopy';

bench('gcopy', (N) => {
  const [x, y] = [values(N), values(N)];
  return () => gcopy(N, x, 1, y, 1);
});
