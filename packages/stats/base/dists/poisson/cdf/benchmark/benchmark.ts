import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-poisson-cdf';

bench(
  'poisson cdf',
  (N) => {
    const [x, out] = [values(N, 0, 12).map(Math.floor), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 4);
    };
  },
  { sizes: [1000] },
);
