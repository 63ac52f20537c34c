import {
  betaOdds,
  certain,
  isFarOdds,
  lnFarOdds,
  lnRatio,
  readTail,
  setBetaPrefix,
  setBetaTail,
  tail,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { setFTail, shapeOf, timesRatio } from '../odds.js';
import { atOrigin, density, endOf, isPositive, isProbability, plain } from '../shared.js';

export function fDensity(x: number, d1: number, d2: number, log: boolean): number {
  if (!(d1 > 0 && d2 > 0 && x === x)) return NaN;
  if (!isPositive(x)) return x === 0 ? atOrigin(d1 / 2, 1, log) : plain(0, log);
  setFTail(x, shapeOf(d1), shapeOf(d2), setBetaPrefix);
  return density(tail.exponent, tail.prefix, x, log);
}

export function fTail(x: number, d1: number, d2: number, upper: boolean, log: boolean): number {
  if (!(d1 > 0 && d2 > 0 && x === x)) return NaN;
  if (!isPositive(x)) return certain(x > 0, upper, log);
  setFTail(x, shapeOf(d1), shapeOf(d2), setBetaTail);
  return readTail(upper, log);
}

export function fQuantile(p: number, d1: number, d2: number, upper: boolean): number {
  if (!(d1 > 0 && d2 > 0 && isProbability(p))) return NaN;
  if (p === 0 || p === 1) return endOf(p, upper, 0, Infinity);
  const a = shapeOf(d1);
  const b = shapeOf(d2);
  const odds = betaOdds(p, a, b, upper);
  return isFarOdds(odds) ? Math.exp(lnFarOdds(odds, p, a, b, upper) + lnRatio(b, a)) : timesRatio(odds, b, a);
}

export default {
  title: 'the F distribution',
  parameters: ['d1', 'd2'],
  domain: [
    '`d1` and `d2`, the degrees of freedom of the numerator and the denominator, are positive. Infinity gives the',
    'limit.',
  ],
  members: { pdf: fDensity, cdf: fTail, quantile: fQuantile },
  examples: [
    'pdf(2.5, 3, 20); // => ~0.0872657',
    'pdf.log(10000, 3, 20); // => ~-78.7393',
    'pdf.factory(3, 20)(2.5); // => ~0.0872657',
    'cdf(2.5, 3, 20); // => ~0.911156',
    'cdf.upper(10000, 3, 20); // => ~6.37205e-32',
    'cdf.log(10000, 3, 20); // => ~-6.37205e-32',
    'cdf.factory(3, 20).upper(2.5); // => ~0.0888438',
    'quantile(0.975, 3, 20); // => ~3.8587',
    'quantile.upper(1e-9, 3, 20); // => ~53.3704',
    'quantile.factory(3, 20)(0.1); // => ~0.192883',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 4],
    support: [0, Infinity],
    invalid: [[0, 1], [1, 0]],
    densities: [[0, 1, 1, Infinity], [0, 2, 1, 1], [0, 3, 1, 0]],
  },
} satisfies Definition;
