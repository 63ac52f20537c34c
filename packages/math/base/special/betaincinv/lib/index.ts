import { flag, real, betaincinv as unchecked } from '@numlet/base-special';

/** The inverse of the regularised incomplete beta function: the x at which it is `p`. */
function betaincinv(p: number, a: number, b: number, upper: boolean = false): number {
  return unchecked(
    real('betaincinv', 'p', p),
    real('betaincinv', 'a', a),
    real('betaincinv', 'b', b),
    flag('betaincinv', 'upper', upper),
  );
}

export { betaincinv as default, betaincinv };
