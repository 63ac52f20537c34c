import AccessorArray from '@numlet/array-base-accessor';
import { bench, values } from '@numlet/benchmark';

bench('AccessorArray, get and set', (size) => {
  const x = new AccessorArray(Array.from(values(size)));
  return () => {
    for (let i = 0; i < size; i++) x.set(-x.get(i), i);
  };
});
