import { Complex128Array } from '@numlet/array-complex128';
import { bench, values } from '@numlet/benchmark';
import imag from '@numlet/math-special-imag';

const prepare = (n) => {
  const z = new Complex128Array(values(2 * n).buffer);
  return () => imag(z);
};
bench('imag', prepare, { sizes: [1e3, 1e4, 1e6] });
