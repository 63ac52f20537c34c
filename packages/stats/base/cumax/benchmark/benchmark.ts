import { bench, values } from '@numlet/benchmark';
import cumax from '@numlet/stats-base-cumax';

const prepare = (N) => {
  const [x, y] = [values(N), values(N)];
  return () => cumax(N, x, 1, y, 1);
};
bench('cumax', prepare);
