import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-chisquare-cdf';

bench(
  'chisquare cdf',
  (N) => {
    const [x, out] = [values(N, 0, 12), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 3);
    };
  },
  { sizes: [1000] },
);
