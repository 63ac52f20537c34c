import { bench, values } from '@numlet/benchmark';
import erfc from '@numlet/math-base-special-erfc';

bench(
  'erfc',
  (N) => {
    const [x, out] = [values(N, -4, 10), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = erfc(x[i]);
    };
  },
  { sizes: [1000] },
);
