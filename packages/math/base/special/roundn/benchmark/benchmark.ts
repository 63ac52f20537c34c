import { bench, values } from '@numlet/benchmark';
import roundn from '@numlet/math-base-special-roundn';

bench(
  'roundn',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = roundn(x[i], -2);
    };
  },
  { sizes: [1000] },
);
