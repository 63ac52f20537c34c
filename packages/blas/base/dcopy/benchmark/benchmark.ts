import { bench, values } from '@numlet/benchmark';
import dcopy from '@numlet/blas-base-dcopy';

const prepare = (N) => {
  const [x, y] = [values(N), values(N)];
  return () => dcopy(N, x, 1, y, 1);
};
bench('dcopy', prepare);
