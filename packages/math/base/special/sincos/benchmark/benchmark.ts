import { bench, values } from '@numlet/benchmark';
import sincos from '@numlet/math-base-special-sincos';

bench(
  'sincos',
  (N) => {
    const [x, out] = [values(N, -30, 30), new Float64Array(2 * N)];
    return () => {
      for (let i = 0; i < N; i++) sincos.assign(x[i], out, N, i);
    };
  },
  { sizes: [1000] },
);
