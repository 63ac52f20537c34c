import { bench, values } from '@numlet/benchmark';
import ttest2 from '@numlet/stats-ttest2';

bench(
  'ttest2',
  (N) => {
    const [x, y] = [values(N), values(N, 0, 3).reverse()];
    return () => ttest2(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
