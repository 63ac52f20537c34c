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
import { shapeEntropy } from '../entropy.js';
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

/** Degrees of freedom that give the digits of the limit at Infinity, and whose cube is in range. */
const finite = (freedom: number): number => Math.min(freedom, 1e50);

export const fMean = (d1: number, d2: number): number => (d1 > 0 && d2 > 2 ? finite(d2) / (finite(d2) - 2) : NaN);

export function fMode(d1: number, d2: number): number {
  const m = finite(d1);
  const n = finite(d2);
  return m > 2 && n > 0 ? ((m - 2) * n) / (m * (n + 2)) : NaN;
}

export function fVariance(d1: number, d2: number): number {
  const m = finite(d1);
  const n = finite(d2);
  return m > 0 && n > 4 ? (2 * n * n * (m + n - 2)) / (m * (n - 2) * (n - 2) * (n - 4)) : NaN;
}

export const fStdev = (d1: number, d2: number): number => Math.sqrt(fVariance(d1, d2));

export function fSkewness(d1: number, d2: number): number {
  const m = finite(d1);
  const n = finite(d2);
  return m > 0 && n > 6 ? ((2 * m + n - 2) / (n - 6)) * Math.sqrt((8 * (n - 4)) / (m * (m + n - 2))) : NaN;
}

export function fKurtosis(d1: number, d2: number): number {
  const m = finite(d1);
  const n = finite(d2);
  if (!(m > 0 && n > 8)) return NaN;
  const product = m * (m + n - 2);
  return (12 * (product * (5 * n - 22) + (n - 4) * (n - 2) * (n - 2))) / (product * (n - 6) * (n - 8));
}

export function fEntropy(d1: number, d2: number): number {
  if (!(d1 > 0 && d2 > 0)) return NaN;
  const a = finite(d1) / 2;
  const b = finite(d2) / 2;
  return shapeEntropy(a, 1) + shapeEntropy(b, -1) - shapeEntropy(a + b, 0) + lnRatio(b, a);
}

export default {
  title: 'the F distribution',
  parameters: ['d1', 'd2'],
  domain: [
    '`d1` and `d2`, the degrees of freedom of the numerator and the denominator, are positive. Infinity gives the',
    'limit.',
  ],
  members: {
    pdf: fDensity,
    cdf: fTail,
    quantile: fQuantile,
    mean: fMean,
    mode: fMode,
    variance: fVariance,
    stdev: fStdev,
    skewness: fSkewness,
    kurtosis: fKurtosis,
    entropy: fEntropy,
  },
  ctor: { name: 'F', requirements: ['positive', 'positive'], defaults: [1, 1] },
  notes: {
    mean: 'It is NaN unless `d2` is above 2.',
    mode: 'It is NaN unless `d1` is above 2.',
    variance: 'It is NaN unless `d2` is above 4.',
    stdev: 'It is NaN unless `d2` is above 4.',
    skewness: 'It is NaN unless `d2` is above 6.',
    kurtosis: 'It is NaN unless `d2` is above 8.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 4],
    support: [0, Infinity],
    invalid: [[0, 1], [1, 0]],
    densities: [[0, 1, 1, Infinity], [0, 2, 1, 1], [0, 3, 1, 0]],
  },
} satisfies Definition;
