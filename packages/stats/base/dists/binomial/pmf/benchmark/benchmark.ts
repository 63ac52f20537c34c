import { bench, values } from '@numlet/benchmark';
import pmf from '@numlet/stats-base-dists-binomial-pmf';

bench(
  'binomial pmf',
  (N) => {
    const [x, out] = [values(N, 15, 45).map(Math.floor), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = pmf(x[i], 100, 0.3);
    };
  },
  { sizes: [1000] },
);
