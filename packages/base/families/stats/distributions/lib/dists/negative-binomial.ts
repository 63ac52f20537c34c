import { certain, incompleteBeta, setBetaPrefix, shortfallOf, tail } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { guessCount, searchQuantile } from '../discrete.js';
import { density, endOf, isCount, isPositive, isProbability, plain } from '../shared.js';
import { exactBinomialTail } from './binomial.js';

const isValid = (r: number, p: number): boolean => isPositive(r) && isProbability(p);

export function negativeBinomialMass(x: number, r: number, p: number, log: boolean): number {
  if (!(isValid(r, p) && p > 0 && x === x)) return NaN;
  if (x === 0) return log ? r * Math.log(p) : p ** r;
  if (!isCount(x) || p === 1) return plain(0, log);
  setBetaPrefix(p, 1 - p, r, x, shortfallOf(p, r, x));
  return density(tail.exponent, tail.prefix, x, log);
}

export function negativeBinomialTail(x: number, r: number, p: number, upper: boolean, log: boolean): number {
  if (!(isValid(r, p) && x === x)) return NaN;
  if (x < 0 || x === Infinity || p === 0 || p === 1) return certain(x === Infinity || (x >= 0 && p === 1), upper, log);
  return incompleteBeta(p, r, Math.floor(x) + 1, upper, log);
}

const tailAt = (k: number, r: number, p: number, _c: number, upper: boolean): number =>
  negativeBinomialTail(k, r, p, upper, false);

/** At most k failures come first just if r of the first r + k trials succeed. */
const exactAt = (k: number, r: number, p: number, _c: number, upper: boolean): number =>
  Number.isInteger(r) ? exactBinomialTail(r - 1, r + k, p, 0, !upper) : NaN;

export function negativeBinomialQuantile(k: number, r: number, p: number, upper: boolean): number {
  if (!(isValid(r, p) && isProbability(k))) return NaN;
  if (k === 0 || k === 1) return endOf(k, upper, 0, Infinity);
  if (p === 0 || p === 1) return p === 0 ? Infinity : 0;
  const mean = (r * (1 - p)) / p;
  const guess = Math.min(guessCount(k, upper, mean, mean / p, (2 - p) / p), 1e300);
  return searchQuantile(tailAt, exactAt, k, upper, guess, 0, Infinity, r, p, 0);
}

export function negativeBinomialMgf(t: number, r: number, p: number): number {
  if (!(isValid(r, p) && t === t)) return NaN;
  const share = p === 1 ? 0 : ((1 - p) * Math.expm1(t)) / p;
  return share < 1 ? Math.exp(-r * Math.log1p(-share)) : NaN;
}

export const negativeBinomialMean = (r: number, p: number): number => (isValid(r, p) ? (r * (1 - p)) / p : NaN);
/** It avoids 1 - p, whose rounding would turn a tie such as r = 4, p = 0.3 to the lower count. */
export const negativeBinomialMode = (r: number, p: number): number =>
  isValid(r, p) ? (r <= 1 ? 0 : Math.floor((r - 1) / p - (r - 1))) : NaN;
export const negativeBinomialVariance = (r: number, p: number): number =>
  isValid(r, p) ? (r * (1 - p)) / (p * p) : NaN;
export const negativeBinomialStdev = (r: number, p: number): number =>
  isValid(r, p) ? Math.sqrt(r * (1 - p)) / p : NaN;
export const negativeBinomialSkewness = (r: number, p: number): number =>
  isValid(r, p) ? (2 - p) / Math.sqrt(r * (1 - p)) : NaN;
export const negativeBinomialKurtosis = (r: number, p: number): number =>
  isValid(r, p) ? (6 + (p * p) / (1 - p)) / r : NaN;

export default {
  title: 'the negative binomial distribution',
  parameters: ['r', 'p'],
  domain: [
    'It counts the failures before success number `r`, which is positive and finite, and need not be an integer.',
    'A success has the probability `p`.',
  ],
  probability: 'k',
  members: {
    pmf: negativeBinomialMass,
    logpmf: negativeBinomialMass,
    cdf: negativeBinomialTail,
    quantile: negativeBinomialQuantile,
    mgf: negativeBinomialMgf,
    mean: negativeBinomialMean,
    mode: negativeBinomialMode,
    variance: negativeBinomialVariance,
    stdev: negativeBinomialStdev,
    skewness: negativeBinomialSkewness,
    kurtosis: negativeBinomialKurtosis,
  },
  ctor: { name: 'NegativeBinomial', requirements: ['positive', 'probability'], defaults: [1, 0.5] },
  notes: {
    pmf: 'It is NaN where `p` is 0.',
    logpmf: 'It is NaN where `p` is 0.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [4, 0.3],
    support: [0, Infinity],
    invalid: [[0, 0.5], [2, 1.5]],
    degenerate: [[[3, 1], 0]],
    densities: [[0.5, 2, 0.5, 0], [0, 2, 0.5, 0.25]],
  },
} satisfies Definition;
