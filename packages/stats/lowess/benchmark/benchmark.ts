import { bench, values } from '@numlet/benchmark';
import lowess from '@numlet/stats-lowess';

bench(
  'lowess',
  (N) => {
    const x = values(N);
    const y = x.map((value, i) => value + Math.sin(i));
    return () => lowess(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
