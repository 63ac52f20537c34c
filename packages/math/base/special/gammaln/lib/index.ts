import { real, gammaln as unchecked } from '@numlet/base-special';

/** The natural logarithm of the absolute value of the gamma function. */
function gammaln(x: number): number {
  return unchecked(real('gammaln', 'x', x));
}

export { gammaln as default, gammaln };
