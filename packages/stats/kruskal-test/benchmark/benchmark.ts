import { bench, values } from '@numlet/benchmark';
import kruskalTest from '@numlet/stats-kruskal-test';

bench(
  'kruskalTest',
  (N) => {
    const [x, y] = [values(N), values(N, 0, 3).reverse()];
    return () => kruskalTest(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
