import { bench, values } from '@numlet/benchmark';
import log1pmx from '@numlet/math-base-special-log1pmx';

bench(
  'log1pmx',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = log1pmx(x[i] / 15 - 0.9);
    };
  },
  { sizes: [1000] },
);
