import { Complex128Array } from '@numlet/array-complex128';
import { bench, values } from '@numlet/benchmark';
import angle from '@numlet/math-special-angle';

const prepare = (n) => {
  const z = new Complex128Array(values(2 * n).buffer);
  return () => angle(z);
};
bench('angle', prepare, { sizes: [1e3, 1e4, 1e6] });
