import { bench, values } from '@numlet/benchmark';
import pdf from '@numlet/stats-base-dists-t-pdf';

bench(
  't pdf',
  (N) => {
    const [x, out] = [values(N, -4, 4), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = pdf(x[i], 10);
    };
  },
  { sizes: [1000] },
);
