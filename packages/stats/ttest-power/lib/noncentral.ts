// The noncentral t, as a Poisson mixture of central F distributions (Guenther, 1978).
import { fTail, gammaDensity } from '@numlet/base-distributions';

/** Beyond this half square of the noncentrality, the numerator of t is constant to within the roundoff. */
const FIXED_NUMERATOR = 1e17;

/** The sum over j = start, start + 1 and so on, of a Poisson weight at j times P(F(2j + 1, df) > t^2 / (2j + 1)). */
function mixture(t: number, df: number, mean: number, start: number): number {
  // The terms vary smoothly over sqrt(mean) of them, so a sparse sum is as exact, and its length is bounded.
  const stride = Math.max(1, Math.floor(Math.sqrt(mean) / 4));
  const first = Math.max(0, Math.floor(mean - 10 * Math.sqrt(mean))) + start;
  let sum = 0;
  for (let j = first; ; j += stride) {
    const weight = gammaDensity(mean, j + 1, 1, false);
    sum += weight * fTail(t * (t / (2 * j + 1)), 2 * j + 1, df, true, false);
    if (j > mean && !(weight > 1e-18 * sum)) return stride * sum;
  }
}

/** The probability that a noncentral t is above a positive `t`, or with `bothTails` that its magnitude is. */
export function noncentralTail(t: number, df: number, noncentrality: number, bothTails: boolean): number {
  const mean = (noncentrality * noncentrality) / 2;
  if (mean > FIXED_NUMERATOR)
    return bothTails || noncentrality > 0 ? fTail((noncentrality / t) ** 2, df, Infinity, false, false) : 0;
  const both = mixture(t, df, mean, 0);
  const tail = bothTails ? both : (both + Math.sign(noncentrality) * mixture(t, df, mean, 0.5)) / 2;
  return Math.min(Math.max(tail, 0), 1);
}
