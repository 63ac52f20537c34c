import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-beta-cdf';

bench(
  'beta cdf',
  (N) => {
    const [x, out] = [values(N, 0, 0.2), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 2, 50);
    };
  },
  { sizes: [1000] },
);
