import { bench, values } from '@numlet/benchmark';
import pmf from '@numlet/stats-base-dists-hypergeometric-pmf';

bench(
  'hypergeometric pmf',
  (N) => {
    const [x, out] = [values(N, 4, 20).map(Math.floor), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = pmf(x[i], 500, 100, 60);
    };
  },
  { sizes: [1000] },
);
