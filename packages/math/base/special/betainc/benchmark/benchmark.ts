import { bench, values } from '@numlet/benchmark';
import betainc from '@numlet/math-base-special-betainc';

bench(
  'betainc',
  (N) => {
    const [x, out] = [values(N, 0, 1), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = betainc(x[i], 7.5, 3.2);
    };
  },
  { sizes: [1000] },
);
