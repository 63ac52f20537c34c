import { bench } from '@numlet/benchmark';
import zeros from '@numlet/ndarray-zeros';

bench('zeros', (size) => {
  const shape = [size];
  return () => zeros(shape);
});
