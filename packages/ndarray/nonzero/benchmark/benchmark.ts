import BooleanArray from '@numlet/array-bool';
import { bench, values } from '@numlet/benchmark';
import nonzero from '@numlet/ndarray-nonzero';

bench('nonzero', (size) => {
  const mask = new BooleanArray(Array.from(values(size), (value) => value > 0));
  return () => nonzero(mask);
});
