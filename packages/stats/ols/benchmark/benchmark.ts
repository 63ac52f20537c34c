import { bench, values } from '@numlet/benchmark';
import ols from '@numlet/stats-ols';

bench(
  'ols',
  (N) => {
    const X = { a: values(N), b: values(N).map((_, i) => Math.sin(i)) };
    const y = X.a.map((value, i) => value + Math.cos(3 * i));
    return () => ols(X, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
