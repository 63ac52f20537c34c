import { bench } from '@numlet/benchmark';
import linspace from '@numlet/blas-ext-linspace';
import zeros from '@numlet/ndarray-zeros';

bench('linspace.assign', (size) => {
  const x = zeros(size);
  return () => linspace.assign(x, 0, 1);
});
