import { bench, values } from '@numlet/benchmark';
import quantile from '@numlet/stats-base-dists-f-quantile';

bench(
  'f quantile',
  (N) => {
    const [x, out] = [values(N, 0, 1), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = quantile(x[i], 3, 20);
    };
  },
  { sizes: [1000] },
);
