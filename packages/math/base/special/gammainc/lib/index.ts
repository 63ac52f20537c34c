import { flag, real, gammainc as unchecked } from '@numlet/base-special';

/** The incomplete gamma function: the integral of t^(a - 1) e^-t from 0 to `x`, over Γ(a). */
function gammainc(x: number, a: number, regularized: boolean = true, upper: boolean = false): number {
  return unchecked(
    real('gammainc', 'x', x),
    real('gammainc', 'a', a),
    flag('gammainc', 'regularized', regularized),
    flag('gammainc', 'upper', upper),
  );
}

export { gammainc as default, gammainc };
