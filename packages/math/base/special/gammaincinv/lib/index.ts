import { flag, real, gammaincinv as unchecked } from '@numlet/base-special';

/** The inverse of the regularised incomplete gamma function: the x at which it is `p`. */
function gammaincinv(p: number, a: number, upper: boolean = false): number {
  return unchecked(real('gammaincinv', 'p', p), real('gammaincinv', 'a', a), flag('gammaincinv', 'upper', upper));
}

export { gammaincinv as default, gammaincinv };
