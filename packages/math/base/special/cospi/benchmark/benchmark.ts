import { bench, values } from '@numlet/benchmark';
import cospi from '@numlet/math-base-special-cospi';

bench(
  'cospi',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = cospi(x[i]);
    };
  },
  { sizes: [1000] },
);
