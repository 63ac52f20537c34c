import { bench } from '@numlet/benchmark';
import iterLinspace from '@numlet/iter-linspace';

bench('iterLinspace', (N) => () => {
  let sum = 0;
  for (const value of iterLinspace(0, 1, N)) sum += value;
  return sum;
});
