import { bench } from '@numlet/benchmark';
import empty from '@numlet/ndarray-empty';

bench('empty', (size) => {
  const shape = [size];
  return () => empty(shape);
});
