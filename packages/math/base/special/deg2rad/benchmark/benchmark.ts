import { bench, values } from '@numlet/benchmark';
import deg2rad from '@numlet/math-base-special-deg2rad';

bench(
  'deg2rad',
  (N) => {
    const [x, out] = [values(N, 0.1, 30), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = deg2rad(x[i]);
    };
  },
  { sizes: [1000] },
);
