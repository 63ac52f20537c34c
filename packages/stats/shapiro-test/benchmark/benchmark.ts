import { bench, values } from '@numlet/benchmark';
import shapiroTest from '@numlet/stats-shapiro-test';

bench(
  'shapiroTest',
  (N) => {
    const x = values(N);
    return () => shapiroTest(x);
  },
  { sizes: [10, 1e3] },
);
