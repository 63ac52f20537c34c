import { bench, values } from '@numlet/benchmark';
import binomcoefln from '@numlet/math-base-special-binomcoefln';

bench(
  'binomcoefln',
  (N) => {
    const [x, out] = [values(N, 0, 20).map(Math.floor), new Float64Array(N)];
    return () => {
      for (let i = 0; i < N; i++) out[i] = binomcoefln(40, x[i]);
    };
  },
  { sizes: [1000] },
);
