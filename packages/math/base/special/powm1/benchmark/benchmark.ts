import { bench, values } from '@numlet/benchmark';
import powm1 from '@numlet/math-base-special-powm1';

bench(
  'powm1',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = powm1(x[i], 0.3);
    };
  },
  { sizes: [1000] },
);
