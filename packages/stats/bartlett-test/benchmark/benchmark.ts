import { bench, values } from '@numlet/benchmark';
import bartlettTest from '@numlet/stats-bartlett-test';

bench(
  'bartlettTest',
  (N) => {
    const x = values(N);
    const y = x.map((value, i) => value + Math.sin(i));
    return () => bartlettTest(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
