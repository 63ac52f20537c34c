import { bench, values } from '@numlet/benchmark';
import pdf from '@numlet/stats-base-dists-exponential-pdf';

bench(
  'exponential pdf',
  (N) => {
    const [x, out] = [values(N, 0, 3), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = pdf(x[i], 2);
    };
  },
  { sizes: [1000] },
);
