import { bench, values } from '@numlet/benchmark';
import evaluate from '@numlet/math-evaluate';

for (const text of ['2*a + 3*b*c - a/b', 'exp(-a*a/2) * sin(b) + sqrt(c)', '(a - mean(a)) / stdev(a)']) {
  bench(
    text,
    (N) => {
      const scope = { a: values(N, 0.5, 1.5), b: values(N, 1, 2), c: values(N, 0, 1) };
      return () => evaluate(text, scope);
    },
    { routine: evaluate },
  );
}
