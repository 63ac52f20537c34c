import { flag, real, betainc as unchecked } from '@numlet/base-special';

/** The incomplete beta function: the integral of t^(a - 1) (1 - t)^(b - 1) from 0 to `x`, over B(a, b). */
function betainc(x: number, a: number, b: number, regularized: boolean = true, upper: boolean = false): number {
  return unchecked(
    real('betainc', 'x', x),
    real('betainc', 'a', a),
    real('betainc', 'b', b),
    flag('betainc', 'regularized', regularized),
    flag('betainc', 'upper', upper),
  );
}

export { betainc as default, betainc };
