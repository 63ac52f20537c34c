import { bench, values } from '@numlet/benchmark';
import sample from '@numlet/random-sample';

for (const replace of [true, false]) {
  for (const weighted of [false, true]) {
    bench(`sample, replace ${replace}${weighted ? ', with probs' : ''}`, (N) => {
      const x = values(N);
      const probs = weighted ? x.map((_, i) => (2 * i + 1) / N ** 2) : undefined;
      return () => sample(x, { replace, probs });
    });
  }
}
