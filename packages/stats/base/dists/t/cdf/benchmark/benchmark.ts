import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-t-cdf';

bench(
  't cdf',
  (N) => {
    const [x, out] = [values(N, -4, 4), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 10);
    };
  },
  { sizes: [1000] },
);
