import { bench, values } from '@numlet/benchmark';
import anova1 from '@numlet/stats-anova1';

bench(
  'anova1',
  (N) => {
    const x = values(N);
    const factor = Array.from(x, (_, i) => 'abc'[i % 3]);
    return () => anova1(x, factor);
  },
  { sizes: [10, 1e3, 1e5] },
);
