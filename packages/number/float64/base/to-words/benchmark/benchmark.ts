import { bench, values } from '@numlet/benchmark';
import toWords from '@numlet/number-float64-base-to-words';

bench('toWords.assign', (N) => {
  const [x, out] = [values(N), new Uint32Array(2 * N)];
  return () => {
    for (let i = 0; i < N; i++) toWords.assign(x[i], out, 1, 2 * i);
  };
});
