import { bench, values } from '@numlet/benchmark';
import erfcx from '@numlet/math-base-special-erfcx';

bench(
  'erfcx',
  (N) => {
    const [x, out] = [values(N, -4, 10), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = erfcx(x[i]);
    };
  },
  { sizes: [1000] },
);
