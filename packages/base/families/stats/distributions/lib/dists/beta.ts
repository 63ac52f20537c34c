import {
  betaincinv,
  betaln,
  certain,
  incompleteBeta,
  STIRLING_FROM,
  scaledBeta,
  setBetaPrefix,
  shortfallOf,
  TINY,
  tail,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { shapeEntropy } from '../entropy.js';
import { kummer } from '../kummer.js';
import { atOrigin, density, isPositive, plain } from '../shared.js';

export function betaDensity(x: number, a: number, b: number, log: boolean): number {
  if (!(isPositive(a) && isPositive(b) && x === x)) return NaN;
  if (x <= 0 || x >= 1) return x === 0 ? atOrigin(a, b, log) : x === 1 ? atOrigin(b, a, log) : plain(0, log);
  if (a + b === Infinity) {
    setBetaPrefix(x, 1 - x, a / 2, b / 2, shortfallOf(x, a / 2, b / 2));
    return density(2 * tail.exponent, Math.SQRT2 * tail.prefix, x * (1 - x), log);
  }
  const isSmall = Math.max(a, b) < STIRLING_FROM;
  if (isSmall || x < TINY) {
    const exponent = (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x);
    if (isSmall) return density(exponent, (a / (a + b)) * b, scaledBeta(a, b), log);
    return density(exponent - betaln(a, b), 1, 1, log);
  }
  setBetaPrefix(x, 1 - x, a, b, shortfallOf(x, a, b));
  return density(tail.exponent, tail.prefix, x * (1 - x), log);
}

export function betaTail(x: number, a: number, b: number, upper: boolean, log: boolean): number {
  if (!(isPositive(a) && isPositive(b) && x === x)) return NaN;
  return x <= 0 || x >= 1 ? certain(x > 0, upper, log) : incompleteBeta(x, a, b, upper, log);
}

export function betaQuantile(p: number, a: number, b: number, upper: boolean): number {
  return isPositive(a) && isPositive(b) ? betaincinv(p, a, b, upper) : NaN;
}

export function betaMgf(t: number, a: number, b: number): number {
  if (!(isPositive(a) && isPositive(b) && t === t)) return NaN;
  return kummer(t, a, b);
}

export const betaMean = (a: number, b: number): number => (a > 0 && b > 0 ? a / (a + b) : NaN);
export const betaMedian = (a: number, b: number): number => betaQuantile(0.5, a, b, false);
export const betaMode = (a: number, b: number): number => (a > 1 && b > 1 ? (a - 1) / (a - 1 + (b - 1)) : NaN);
export const betaVariance = (a: number, b: number): number =>
  a > 0 && b > 0 ? ((a / (a + b)) * (b / (a + b))) / (a + b + 1) : NaN;
export const betaStdev = (a: number, b: number): number =>
  a > 0 && b > 0 ? Math.sqrt(a * (b / (a + b + 1))) / (a + b) : NaN;
export const betaSkewness = (a: number, b: number): number =>
  a > 0 && b > 0 ? ((2 * (b - a)) / (a + b + 2)) * Math.sqrt((a + b + 1) / a / b) : NaN;

export function betaKurtosis(a: number, b: number): number {
  if (!(a > 0 && b > 0)) return NaN;
  const sum = a + b;
  return (6 * ((((a - b) * (a - b)) / (a * b)) * ((sum + 1) / (sum + 2)) - 1)) / (sum + 3);
}

export const betaEntropy = (a: number, b: number): number =>
  a > 0 && b > 0 ? shapeEntropy(a, 1) + shapeEntropy(b, 1) - shapeEntropy(a + b, 2) : NaN;

export default {
  title: 'the beta distribution',
  parameters: ['alpha', 'beta'],
  domain: 'The shapes `alpha` and `beta` are positive and finite.',
  members: {
    pdf: betaDensity,
    logpdf: betaDensity,
    cdf: betaTail,
    logcdf: betaTail,
    quantile: betaQuantile,
    mgf: betaMgf,
    mean: betaMean,
    median: betaMedian,
    mode: betaMode,
    variance: betaVariance,
    stdev: betaStdev,
    skewness: betaSkewness,
    kurtosis: betaKurtosis,
    entropy: betaEntropy,
  },
  ctor: { name: 'Beta', requirements: ['positive', 'positive'], defaults: [1, 1] },
  notes: {
    mode: 'It is NaN unless both shapes are above 1.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 2],
    support: [0, 1],
    invalid: [[0, 1], [1, 0], [Infinity, 1]],
    densities: [[0, 0.5, 1, Infinity], [0, 1, 3, 3], [1, 3, 1, 3], [1, 1, 2, 0], [0.3, 1, 1, 1]],
  },
} satisfies Definition;
