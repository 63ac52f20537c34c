import { bench, values } from '@numlet/benchmark';
import ztest from '@numlet/stats-ztest';

bench(
  'ztest',
  (N) => {
    const x = values(N);
    return () => ztest(x, 1);
  },
  { sizes: [10, 1e3, 1e5] },
);
