import { bench, values } from '@numlet/benchmark';
import gammaln from '@numlet/math-base-special-gammaln';

bench(
  'gammaln',
  (N) => {
    const [x, out] = [values(N, 0.1, 100), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = gammaln(x[i]);
    };
  },
  { sizes: [1000] },
);
