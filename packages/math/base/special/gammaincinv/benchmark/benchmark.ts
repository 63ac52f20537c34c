import { bench, values } from '@numlet/benchmark';
import gammaincinv from '@numlet/math-base-special-gammaincinv';

bench(
  'gammaincinv',
  (N) => {
    const [x, out] = [values(N, 0, 1), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = gammaincinv(x[i], 7.5);
    };
  },
  { sizes: [1000] },
);
