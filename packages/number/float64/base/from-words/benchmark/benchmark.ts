import { bench, values } from '@numlet/benchmark';
import fromWords from '@numlet/number-float64-base-from-words';

bench('fromWords', (N) => {
  const [words, out] = [new Uint32Array(values(N).buffer), new Float64Array(N)];
  return () => {
    for (let i = 0; i < N; i++) out[i] = fromWords(words[2 * i + 1], words[2 * i]);
  };
});
