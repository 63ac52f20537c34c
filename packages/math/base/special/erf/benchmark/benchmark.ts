import { bench, values } from '@numlet/benchmark';
import erf from '@numlet/math-base-special-erf';

bench(
  'erf',
  (N) => {
    const [x, out] = [values(N, -4, 4), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = erf(x[i]);
    };
  },
  { sizes: [1000] },
);
