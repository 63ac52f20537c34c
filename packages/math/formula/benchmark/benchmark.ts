import { bench, values } from '@numlet/benchmark';
import formula from '@numlet/math-formula';

const slope = formula('a / (1 + exp(-k * (t - 5)))').derivative('k');

bench(
  'the derivative of a logistic curve',
  (N) => {
    const scope = { a: 2, k: 0.5, t: values(N, 0, 10) };
    return () => slope(scope);
  },
  { routine: formula },
);
