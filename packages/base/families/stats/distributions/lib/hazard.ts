// For the distributions whose upper tail is e^-H, where the cumulative hazard H has a closed form.
import { plain } from './shared.js';

export function tailOfHazard(hazard: number, upper: boolean, log: boolean): number {
  if (upper) return log ? 0 - hazard : Math.exp(-hazard);
  if (hazard < 0.5) return plain(0 - Math.expm1(-hazard), log);
  return log ? Math.log1p(0 - Math.exp(-hazard)) : 1 - Math.exp(-hazard);
}

export function hazardAt(p: number, upper: boolean): number {
  if (upper) return 0 - Math.log(p);
  // From 1/2 on the difference is exact, and the plain logarithm is quicker.
  return 0 - (p < 0.5 ? Math.log1p(-p) : Math.log(1 - p));
}
