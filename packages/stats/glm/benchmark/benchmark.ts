import { bench, values } from '@numlet/benchmark';
import glm from '@numlet/stats-glm';

bench(
  'glm',
  (N) => {
    const X = { a: values(N), b: values(N).map((_, i) => Math.sin(i)) };
    const y = X.a.map((_, i) => +(i % 3 === 0));
    return () => glm(X, y, { family: 'binomial' });
  },
  { sizes: [100, 1e5] },
);
