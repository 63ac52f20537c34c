import { bench, values } from '@numlet/benchmark';
import leveneTest from '@numlet/stats-levene-test';

bench(
  'leveneTest',
  (N) => {
    const x = values(N);
    const y = x.map((value, i) => value + Math.sin(i));
    return () => leveneTest(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
