// The error function and the normal quantile, on the intervals of Cody (1969) and of Wichura (1988), with our own fits.
import { timesGaussian } from './elementary.js';
import { deviateCentreFit, deviateFarFit, deviateNearFit, erfcxFarFit, erfcxNearFit, erfFit } from './erf-fits.js';

/** erfcx, for x >= 0. */
export function erfcxPositive(x: number): number {
  return x < 4 ? erfcxNearFit(x) : erfcxFarFit(1 / (x * x)) / x;
}

export function erf(x: number): number {
  const size = Math.abs(x);
  if (size < 1) return x * erfFit(x * x);
  const value = size > 6 ? 1 : 1 - Math.exp(-x * x) * erfcxPositive(size);
  return x < 0 ? -value : value;
}

export function erfc(x: number): number {
  if (x >= 0.875) return timesGaussian(erfcxPositive(x), 1, x);
  return 1 - erf(x);
}

export function erfcx(x: number): number {
  if (x >= 0) return erfcxPositive(x);
  if (x < -27) return Infinity;
  return timesGaussian(2, -1, x) - erfcxPositive(-x);
}

/** The z with Phi(z) = 1/2 + q, for |q| <= 0.425. */
function centralDeviate(q: number): number {
  return q * deviateCentreFit(0.180625 - q * q);
}

/** The z with ln Phi(-z) = lnTail, for a tail of at most 0.075. */
function tailDeviate(lnTail: number): number {
  const s = Math.sqrt(-lnTail);
  if (s < 5) return deviateNearFit(s - 1.6);
  return s === Infinity ? s : deviateFarFit(s - 5);
}

/** The quantile of the standard normal distribution; NaN outside [0, 1]. */
export function deviate(p: number): number {
  const q = p - 0.5;
  if (Math.abs(q) <= 0.425) return centralDeviate(q);
  const z = tailDeviate(Math.log(Math.min(p, 1 - p)));
  return q < 0 ? -z : z;
}

export function erfinv(x: number): number {
  const size = Math.abs(x);
  if (size <= 0.85) return x * (Math.SQRT1_2 / 2) * deviateCentreFit(0.180625 - 0.25 * x * x);
  return (x < 0 ? -Math.SQRT1_2 : Math.SQRT1_2) * tailDeviate(Math.log(0.5 - 0.5 * size));
}

export function erfcinv(x: number): number {
  if (Math.abs(1 - x) <= 0.85) return Math.SQRT1_2 * centralDeviate(0.5 - 0.5 * x);
  return (x > 1 ? -Math.SQRT1_2 : Math.SQRT1_2) * tailDeviate(Math.log(Math.min(x, 2 - x)) - Math.LN2);
}
