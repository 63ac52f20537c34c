import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-gamma-cdf';

bench(
  'gamma cdf',
  (N) => {
    const [x, out] = [values(N, 0, 5), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 3, 2);
    };
  },
  { sizes: [1000] },
);
