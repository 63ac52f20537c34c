import { bench, values } from '@numlet/benchmark';
import beta from '@numlet/math-base-special-beta';

bench(
  'beta',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = beta(x[i], 7.5);
    };
  },
  { sizes: [1000] },
);
