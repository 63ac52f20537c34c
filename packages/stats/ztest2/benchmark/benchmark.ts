import { bench, values } from '@numlet/benchmark';
import ztest2 from '@numlet/stats-ztest2';

bench(
  'ztest2',
  (N) => {
    const x = values(N);
    const y = x.map((value, i) => value + Math.sin(i));
    return () => ztest2(x, y, 1, 2);
  },
  { sizes: [10, 1e3, 1e5] },
);
