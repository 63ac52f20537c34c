import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-normal-cdf';

bench(
  'normal cdf',
  (N) => {
    const [x, out] = [values(N, -4, 4), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 0, 1);
    };
  },
  { sizes: [1000] },
);
