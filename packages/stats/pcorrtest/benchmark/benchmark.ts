import { bench, values } from '@numlet/benchmark';
import pcorrtest from '@numlet/stats-pcorrtest';

bench(
  'pcorrtest',
  (N) => {
    const [x, y] = [values(N), values(N, 0, 3).reverse()];
    return () => pcorrtest(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
