import { bench, values } from '@numlet/benchmark';
import cdf from '@numlet/stats-base-dists-hypergeometric-cdf';

bench(
  'hypergeometric cdf',
  (N) => {
    const [x, out] = [values(N, 4, 20).map(Math.floor), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cdf(x[i], 500, 100, 60);
    };
  },
  { sizes: [1000] },
);
