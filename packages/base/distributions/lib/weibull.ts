// The Weibull and exponential distributions, whose upper tail is e^-H for a cumulative hazard H in closed form.
import { certain, lnRatio, TINY, timesExp } from '@numlet/base-special';
import { atOrigin, density, isPositive, isProbability, plain } from './shared.js';

function tailOfHazard(hazard: number, upper: boolean, log: boolean): number {
  if (upper) return log ? -hazard : Math.exp(-hazard);
  if (hazard < 0.5) return plain(0 - Math.expm1(-hazard), log);
  return log ? Math.log1p(0 - Math.exp(-hazard)) : 1 - Math.exp(-hazard);
}

function hazardAt(p: number, upper: boolean): number {
  if (upper) return 0 - Math.log(p);
  // From 1/2 on the difference is exact, and the plain logarithm is quicker.
  return 0 - (p < 0.5 ? Math.log1p(-p) : Math.log(1 - p));
}

const isRate = (lambda: number): boolean => lambda >= 0 && lambda < Infinity;

export function exponentialDensity(x: number, lambda: number, log: boolean): number {
  if (!isRate(lambda)) return NaN;
  if (x < 0) return plain(0, log);
  return log ? Math.log(lambda) - lambda * x : timesExp(lambda, -lambda * x);
}

export function exponentialTail(x: number, lambda: number, upper: boolean, log: boolean): number {
  if (!isRate(lambda)) return NaN;
  if (x <= 0) return certain(false, upper, log);
  const hazard = lambda * x;
  return log && !upper && hazard < TINY ? Math.log(lambda) + Math.log(x) : tailOfHazard(hazard, upper, log);
}

export function exponentialQuantile(p: number, lambda: number, upper: boolean): number {
  return isRate(lambda) && isProbability(p) ? hazardAt(p, upper) / lambda : NaN;
}

/** k ln(x / lambda). A large k would magnify the rounding of the quotient, but near 1 the difference is exact. */
function lnHazardOf(x: number, k: number, lambda: number): number {
  return k * (k > 4 && x > 0.5 * lambda && x < 2 * lambda ? Math.log1p((x - lambda) / lambda) : lnRatio(x, lambda));
}

export function weibullDensity(x: number, k: number, lambda: number, log: boolean): number {
  if (!(isPositive(k) && isPositive(lambda) && x === x)) return NaN;
  if (x === 0) return atOrigin(k, 1 / lambda, log);
  if (x < 0) return plain(0, log);
  const lnHazard = lnHazardOf(x, k, lambda);
  return lnHazard === Infinity ? plain(0, log) : density(lnHazard - Math.exp(lnHazard), k, x, log);
}

export function weibullTail(x: number, k: number, lambda: number, upper: boolean, log: boolean): number {
  if (!(isPositive(k) && isPositive(lambda))) return NaN;
  if (x <= 0) return certain(false, upper, log);
  const lnHazard = lnHazardOf(x, k, lambda);
  return log && !upper && lnHazard < -40 ? lnHazard : tailOfHazard(Math.exp(lnHazard), upper, log);
}

export function weibullQuantile(p: number, k: number, lambda: number, upper: boolean): number {
  if (!(isPositive(k) && isPositive(lambda) && isProbability(p))) return NaN;
  return timesExp(lambda, Math.log(hazardAt(p, upper)) / k);
}
