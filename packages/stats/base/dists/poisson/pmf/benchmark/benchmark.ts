import { bench, values } from '@numlet/benchmark';
import pmf from '@numlet/stats-base-dists-poisson-pmf';

bench(
  'poisson pmf',
  (N) => {
    const [x, out] = [values(N, 0, 12).map(Math.floor), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = pmf(x[i], 4);
    };
  },
  { sizes: [1000] },
);
