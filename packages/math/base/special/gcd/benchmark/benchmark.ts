import { bench, values } from '@numlet/benchmark';
import gcd from '@numlet/math-base-special-gcd';

bench(
  'gcd',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = gcd(Math.floor(1e6 * x[i]), 720720);
    };
  },
  { sizes: [1000] },
);
