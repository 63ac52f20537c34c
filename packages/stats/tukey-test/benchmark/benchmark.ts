import { bench, values } from '@numlet/benchmark';
import tukeyTest from '@numlet/stats-tukey-test';

bench(
  'tukeyTest',
  (N) => {
    const x = values(N);
    const groups = x.map((_, i) => i % 4);
    return () => tukeyTest(x, groups);
  },
  { sizes: [10, 1e3, 1e5] },
);
