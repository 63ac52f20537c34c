import { bench, values } from '@numlet/benchmark';
import betaincinv from '@numlet/math-base-special-betaincinv';

bench(
  'betaincinv',
  (N) => {
    const [x, out] = [values(N, 0, 1), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = betaincinv(x[i], 7.5, 3.2);
    };
  },
  { sizes: [1000] },
);
