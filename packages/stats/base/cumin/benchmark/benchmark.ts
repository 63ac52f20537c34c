import { bench, values } from '@numlet/benchmark';
import cumin from '@numlet/stats-base-cumin';

const prepare = (N) => {
  const [x, y] = [values(N), values(N)];
  return () => cumin(N, x, 1, y, 1);
};
bench('cumin', prepare);
