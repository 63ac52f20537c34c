import array2iterator from '@numlet/array-to-iterator';
import { bench, values } from '@numlet/benchmark';
import { drain } from '../../../base/families/iter/iter/benchmark/suite.ts';

bench('array2iterator', (N) => {
  const x = values(N);
  return () => drain(array2iterator(x));
});

bench('array2iterator, with a function', (N) => {
  const x = values(N);
  return () => drain(array2iterator(x, (value) => 2 * value));
});
