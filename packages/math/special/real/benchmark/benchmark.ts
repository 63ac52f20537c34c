import { Complex128Array } from '@numlet/array-complex128';
import { bench, values } from '@numlet/benchmark';
import real from '@numlet/math-special-real';

const prepare = (n) => {
  const z = new Complex128Array(values(2 * n).buffer);
  return () => real(z);
};
bench('real', prepare, { sizes: [1e3, 1e4, 1e6] });
