import { bench, values } from '@numlet/benchmark';
import ttest from '@numlet/stats-ttest';

bench(
  'ttest',
  (N) => {
    const x = values(N);
    return () => ttest(x);
  },
  { sizes: [10, 1e3, 1e5] },
);
