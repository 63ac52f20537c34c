import { bench, values } from '@numlet/benchmark';
import vartest from '@numlet/stats-vartest';

bench(
  'vartest',
  (N) => {
    const x = values(N);
    const y = x.map((value, i) => value + Math.sin(i));
    return () => vartest(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
