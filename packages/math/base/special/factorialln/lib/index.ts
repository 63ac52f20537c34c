import { real, factorialln as unchecked } from '@numlet/base-special';

/** The natural logarithm of the absolute value of the factorial. */
function factorialln(x: number): number {
  return unchecked(real('factorialln', 'x', x));
}

export { factorialln as default, factorialln };
