import { bench, values } from '@numlet/benchmark';
import sinpi from '@numlet/math-base-special-sinpi';

bench(
  'sinpi',
  (N) => {
    const [x, out] = [values(N, -10, 10), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = sinpi(x[i]);
    };
  },
  { sizes: [1000] },
);
