import { bench, values } from '@numlet/benchmark';
import ranks from '@numlet/stats-ranks';

bench(
  'ranks',
  (N) => {
    const x = values(N);
    return () => ranks(x);
  },
  { sizes: [10, 1e3, 1e5] },
);
