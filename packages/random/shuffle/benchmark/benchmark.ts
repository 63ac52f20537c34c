import { bench, values } from '@numlet/benchmark';
import shuffle from '@numlet/random-shuffle';

for (const copy of ['shallow', 'none'] as const) {
  bench(`shuffle, copy ${copy}`, (N) => {
    const x = values(N);
    return () => shuffle(x, { copy });
  });
}
