import { bench, values } from '@numlet/benchmark';
import min from '@numlet/stats-strided-min';

const prepare = (N) => {
  const x = values(N);
  return () => min(N, x, 1);
};
bench('min', prepare);
