import { bench, values } from '@numlet/benchmark';
import pdf from '@numlet/stats-base-dists-lognormal-pdf';

bench(
  'lognormal pdf',
  (N) => {
    const [x, out] = [values(N, 0, 8), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = pdf(x[i], 0, 1);
    };
  },
  { sizes: [1000] },
);
