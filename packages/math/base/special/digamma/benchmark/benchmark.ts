import { bench, values } from '@numlet/benchmark';
import digamma from '@numlet/math-base-special-digamma';

bench(
  'digamma',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = digamma(x[i]);
    };
  },
  { sizes: [1000] },
);
