import { Complex128Array } from '@numlet/array-complex128';
import { bench, values } from '@numlet/benchmark';
import conj from '@numlet/math-special-conj';

const prepare = (n) => {
  const z = new Complex128Array(values(2 * n).buffer);
  return () => conj(z);
};
bench('conj', prepare, { sizes: [1e3, 1e4, 1e6] });
