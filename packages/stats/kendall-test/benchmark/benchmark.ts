import { bench, values } from '@numlet/benchmark';
import kendallTest from '@numlet/stats-kendall-test';

bench(
  'kendallTest',
  (N) => {
    const x = values(N);
    const y = x.map((value, i) => value + Math.sin(i));
    return () => kendallTest(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
