import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-binomial-cdf';

bench(
  'binomial cdf',
  (N) => {
    const [x, out] = [values(N, 15, 45).map(Math.floor), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 100, 0.3);
    };
  },
  { sizes: [1000] },
);
