import { bench, values } from '@numlet/benchmark';
import minabs from '@numlet/math-base-special-minabs';

bench(
  'minabs',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = minabs(x[i], -7.5);
    };
  },
  { sizes: [1000] },
);
