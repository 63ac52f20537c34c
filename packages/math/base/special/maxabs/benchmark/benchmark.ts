import { bench, values } from '@numlet/benchmark';
import maxabs from '@numlet/math-base-special-maxabs';

bench(
  'maxabs',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = maxabs(x[i], -7.5);
    };
  },
  { sizes: [1000] },
);
