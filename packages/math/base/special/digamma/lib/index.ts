import { real, digamma as unchecked } from '@numlet/base-special';

/** The digamma function, which is the derivative of `gammaln`. */
function digamma(x: number): number {
  return unchecked(real('digamma', 'x', x));
}

export { digamma as default, digamma };
