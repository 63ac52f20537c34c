import { bench, values } from '@numlet/benchmark';
import erfinv from '@numlet/math-base-special-erfinv';

bench(
  'erfinv',
  (N) => {
    const [x, out] = [values(N, -1, 1), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = erfinv(x[i]);
    };
  },
  { sizes: [1000] },
);
