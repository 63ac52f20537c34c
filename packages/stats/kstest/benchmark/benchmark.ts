import { bench, values } from '@numlet/benchmark';
import kstest from '@numlet/stats-kstest';

bench(
  'kstest',
  (N) => {
    const x = values(N);
    return () => kstest(x, 'normal', 0, 0.6);
  },
  { sizes: [10, 1e3, 1e5] },
);
