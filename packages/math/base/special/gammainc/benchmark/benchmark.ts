import { bench, values } from '@numlet/benchmark';
import gammainc from '@numlet/math-base-special-gammainc';

bench(
  'gammainc',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = gammainc(x[i], 7.5);
    };
  },
  { sizes: [1000] },
);
