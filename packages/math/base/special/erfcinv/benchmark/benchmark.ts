import { bench, values } from '@numlet/benchmark';
import erfcinv from '@numlet/math-base-special-erfcinv';

bench(
  'erfcinv',
  (N) => {
    const [x, out] = [values(N, 0, 2), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = erfcinv(x[i]);
    };
  },
  { sizes: [1000] },
);
