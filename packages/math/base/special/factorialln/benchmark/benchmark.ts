import { bench, values } from '@numlet/benchmark';
import factorialln from '@numlet/math-base-special-factorialln';

bench(
  'factorialln',
  (N) => {
    const [x, out] = [values(N, 0, 100), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = factorialln(x[i]);
    };
  },
  { sizes: [1000] },
);
