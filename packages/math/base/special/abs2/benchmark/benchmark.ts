import { bench, values } from '@numlet/benchmark';
import abs2 from '@numlet/math-base-special-abs2';

bench(
  'abs2',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = abs2(x[i]);
    };
  },
  { sizes: [1000] },
);
