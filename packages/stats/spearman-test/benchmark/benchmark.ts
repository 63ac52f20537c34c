import { bench, values } from '@numlet/benchmark';
import spearmanTest from '@numlet/stats-spearman-test';

bench(
  'spearmanTest',
  (N) => {
    const x = values(N);
    const y = x.map((value, i) => value + Math.sin(i));
    return () => spearmanTest(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
