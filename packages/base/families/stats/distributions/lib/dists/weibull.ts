import { certain, lnRatio, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { hazardAt, tailOfHazard } from '../hazard.js';
import { atOrigin, density, isPositive, isProbability, plain } from '../shared.js';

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

export default {
  title: 'the Weibull distribution',
  parameters: ['k', 'lambda'],
  domain: 'The shape `k` and the scale `lambda` are positive and finite.',
  members: { pdf: weibullDensity, cdf: weibullTail, quantile: weibullQuantile },
  examples: [
    'pdf(2, 2, 3); // => ~0.284969',
    'pdf.log(50, 2, 3); // => ~-275.37',
    'pdf.factory(2, 3)(2); // => ~0.284969',
    'cdf(2, 2, 3); // => ~0.35882',
    'cdf.upper(50, 2, 3); // => ~2.30486e-121',
    'cdf.log(50, 2, 3); // => ~-2.30486e-121',
    'cdf.factory(2, 3).upper(2); // => ~0.64118',
    'quantile(0.975, 2, 3); // => ~5.76194',
    'quantile.upper(1e-9, 2, 3); // => ~13.6568',
    'quantile.factory(2, 3)(0.1); // => ~0.973779',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 2],
    support: [0, Infinity],
    invalid: [[0, 1], [1, 0]],
    densities: [[0, 0.5, 1, Infinity], [0, 1, 2, 0.5], [0, 2, 1, 0]],
  },
} satisfies Definition;
