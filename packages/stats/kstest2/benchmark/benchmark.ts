import { bench, values } from '@numlet/benchmark';
import kstest2 from '@numlet/stats-kstest2';

bench(
  'kstest2',
  (N) => {
    const x = values(N);
    const y = x.map((value, i) => value + Math.sin(i));
    return () => kstest2(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
