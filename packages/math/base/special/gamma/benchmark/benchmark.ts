import { bench, values } from '@numlet/benchmark';
import gamma from '@numlet/math-base-special-gamma';

bench(
  'gamma',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = gamma(x[i]);
    };
  },
  { sizes: [1000] },
);
