import { bench } from '@numlet/benchmark';
import uniform from '@numlet/random-uniform';

bench('uniform', (N) => () => uniform([N], 0, 1));

bench('uniform.assign, with an ndarray bound', (N) => {
  const [b, out] = [uniform([N], 1, 2), uniform([N], 0, 1)];
  return () => uniform.assign(0, b, out);
});
