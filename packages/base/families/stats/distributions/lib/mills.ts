// Areas under the normal density, in units of its height at their near end, so that none underflows.
import { erf, erfcxPositive } from '@numlet/base-special';
import { SQRT_HALF_PI } from './shared.js';

/** Mills' ratio: the area beyond z over the height at z. It loses digits below about -3. */
export function mills(z: number): number {
  if (z >= 0) return SQRT_HALF_PI * erfcxPositive(z * Math.SQRT1_2);
  return SQRT_HALF_PI * Math.exp(0.5 * z * z) * (1 - erf(z * Math.SQRT1_2));
}

/** 1 - z mills(z), which is the rate at which the ratio falls. Far out, Laplace's fraction avoids the cancellation. */
export function millsFall(z: number): number {
  if (z < 5) return 1 - z * mills(z);
  let rest = 0;
  for (let n = 6 + Math.ceil(120 / z); n > 0; n--) rest = n / (z + rest);
  return rest / (z + rest);
}

/** The area from z to z + width over the height at z, for z >= 0. */
export function strip(z: number, width: number): number {
  if (z === 0) return SQRT_HALF_PI * erf(width * Math.SQRT1_2);
  const drop = width * (z + 0.5 * width);
  if (drop > 40) return mills(z);
  if (!(drop < 0.25)) return mills(z) - Math.exp(-drop) * mills(z + width);
  // The Taylor series of the height has the recurrence of Hermite's polynomials.
  let sum = 0;
  let last = 1;
  let term = -z * width;
  for (let n = 2; Math.abs(term) + Math.abs(last) > 1e-17; n++) {
    const inverse = 1 / n;
    const next = -width * (z * term + width * last) * inverse;
    sum += term * inverse;
    last = term;
    term = next;
  }
  return width * (1 + sum);
}
