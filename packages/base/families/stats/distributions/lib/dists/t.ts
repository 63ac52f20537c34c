import {
  betaOdds,
  certain,
  gamma1p,
  HUGE,
  isFarOdds,
  lnFarOdds,
  readTail,
  SQRT_2PI,
  setBetaTail,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { setFarOddsTail, setFTail, shapeOf } from '../odds.js';
import { density, isProbability, plain } from '../shared.js';

export function tDensity(x: number, v: number, log: boolean): number {
  if (!(v > 0)) return NaN;
  const b = shapeOf(v);
  const odds = (0.5 * x * x) / b;
  const exponent = -(b + 0.5) * (odds < HUGE ? Math.log1p(odds) : 2 * Math.log(Math.abs(x)) - Math.log(2 * b));
  if (b < 12) return density(exponent, gamma1p(b + 0.5) * Math.sqrt(b), gamma1p(b) * (b + 0.5) * SQRT_2PI, log);
  // ln(Gamma(b + 1/2) / (Gamma(b) sqrt b)), from DLMF 5.11.8.
  const r = 1 / b;
  const t = r * r;
  const series = r * (1 / 8 - t * (1 / 192 - t * (1 / 640 - t * (17 / 14336 - t * (31 / 18432 - t * (691 / 180224))))));
  return density(exponent - series, 1 / SQRT_2PI, 1, log);
}

export function tTail(x: number, v: number, upper: boolean, log: boolean): number {
  if (!(v > 0 && x === x)) return NaN;
  if (Math.abs(x) === Infinity) return certain(x > 0, upper, log);
  if (Math.abs(x) < 1e-17) return plain(0.5, log);
  // The square is F with 1 and v degrees of freedom, and its upper tail is both of those of t.
  const b = shapeOf(v);
  if (x * x < Infinity) setFTail(x * x, 0.5, b, setBetaTail);
  else setFarOddsTail(2 * Math.log(Math.abs(x)) - Math.log(2 * b), 0.5, b);
  if (x > 0 === upper) return log ? readTail(true, true) - Math.LN2 : 0.5 * readTail(true, false);
  const small = 0.5 * readTail(true, false);
  return log ? Math.log1p(0 - small) : 1 - small;
}

export function tQuantile(p: number, v: number, upper: boolean): number {
  if (!(v > 0 && isProbability(p))) return NaN;
  if (p === 0.5) return 0;
  const both = 2 * Math.min(p, 1 - p);
  const sign = p > 0.5 === upper ? -1 : 1;
  if (both === 0) return sign * Infinity;
  const b = shapeOf(v);
  const odds = betaOdds(both, 0.5, b, true);
  if (isFarOdds(odds)) return sign * Math.exp(0.5 * (lnFarOdds(odds, both, 0.5, b, true) + Math.log(2 * b)));
  return sign * Math.sqrt(2 * b * odds);
}

export default {
  title: "Student's t distribution",
  parameters: ['v'],
  domain: [
    '`v`, the degrees of freedom, is positive, and need not be an integer. Infinity gives the normal',
    'distribution.',
  ],
  members: { pdf: tDensity, cdf: tTail, quantile: tQuantile },
  examples: [
    'pdf(2, 10); // => ~0.0611458',
    'pdf.log(1000, 10); // => ~-64.265',
    'pdf.factory(10)(2); // => ~0.0611458',
    'cdf(2, 10); // => ~0.963306',
    'cdf.upper(1000, 10); // => ~1.23041e-26',
    'cdf.log(1000, 10); // => ~-1.23041e-26',
    'cdf.factory(10).upper(2); // => ~0.036694',
    'quantile(0.975, 10); // => ~2.22814',
    'quantile.upper(1e-9, 10); // => ~20.1447',
    'quantile.factory(10)(0.1); // => ~-1.37218',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3],
    support: [-Infinity, Infinity],
    invalid: [[0], [-1]],
  },
} satisfies Definition;
