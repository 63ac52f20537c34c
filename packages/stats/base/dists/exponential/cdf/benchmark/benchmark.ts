import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-exponential-cdf';

bench(
  'exponential cdf',
  (N) => {
    const [x, out] = [values(N, 0, 3), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 2);
    };
  },
  { sizes: [1000] },
);
