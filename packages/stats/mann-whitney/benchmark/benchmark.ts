import { bench, values } from '@numlet/benchmark';
import mannWhitney from '@numlet/stats-mann-whitney';

bench(
  'mannWhitney',
  (N) => {
    const [x, y] = [values(N), values(N, 0, 3).reverse()];
    return () => mannWhitney(x, y);
  },
  { sizes: [10, 1e3, 1e5] },
);
