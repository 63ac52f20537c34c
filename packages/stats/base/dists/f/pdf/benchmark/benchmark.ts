import { bench, values } from '@numlet/benchmark';
import pdf from '@numlet/stats-base-dists-f-pdf';

bench(
  'f pdf',
  (N) => {
    const [x, out] = [values(N, 0, 5), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = pdf(x[i], 3, 20);
    };
  },
  { sizes: [1000] },
);
