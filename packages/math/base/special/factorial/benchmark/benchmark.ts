import { bench, values } from '@numlet/benchmark';
import factorial from '@numlet/math-base-special-factorial';

bench(
  'factorial',
  (N) => {
    const [x, out] = [values(N, 0, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = factorial(x[i]);
    };
  },
  { sizes: [1000] },
);
