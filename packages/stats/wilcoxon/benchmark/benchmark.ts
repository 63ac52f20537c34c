import { bench, values } from '@numlet/benchmark';
import wilcoxon from '@numlet/stats-wilcoxon';

bench(
  'wilcoxon',
  (N) => {
    const x = values(N);
    return () => wilcoxon(x);
  },
  { sizes: [10, 1e3, 1e5] },
);
