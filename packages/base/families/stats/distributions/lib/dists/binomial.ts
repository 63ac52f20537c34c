import { certain, choose, deviance, incompleteBeta, productError } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { exactTail, guessCount, MOST_EXACT_TERMS, scaledCount, searchQuantile } from '../discrete.js';
import { countEntropy } from '../entropy.js';
import { density, endOf, isCount, isProbability, plain } from '../shared.js';

/** Whether the textbook formula serves: no power underflows, and the coefficients are exact, as is all for a fair coin. */
const isShort = (n: number, p: number): boolean => n <= 50 && p > 1e-5 && p < 1 - 1e-5;

function power(x: number, n: number): number {
  let result = 1;
  for (let bits = n, square = x; bits > 0; bits >>= 1, square *= square) if (bits & 1) result *= square;
  return result;
}

/** The probability of at most k successes, by Horner's rule in q. */
function shortSum(k: number, n: number, p: number, q: number): number {
  let sum = 1;
  for (let j = 1, successes = 1; j <= k; j++) {
    successes *= p;
    sum = sum * q + choose(n, j) * successes;
  }
  return sum * power(q, n - k);
}

export function binomialMass(x: number, n: number, p: number, log: boolean): number {
  if (!(isCount(n) && isProbability(p) && x === x)) return NaN;
  if (!isCount(x) || x > n) return plain(0, log);
  if (!log && isShort(n, p)) return choose(n, x) * power(p, x) * power(1 - p, n - x);
  // Loader's saddle-point form: two Poisson probabilities over a third.
  const excess = x - n * p - productError(n, p);
  const exponent = 0 - deviance(x, n * p, excess) - deviance(n - x, n * (1 - p), -excess);
  return density(exponent, scaledCount(n) / scaledCount(x), scaledCount(n - x), log);
}

export function binomialTail(x: number, n: number, p: number, upper: boolean, log: boolean): number {
  if (!(isCount(n) && isProbability(p) && x === x)) return NaN;
  if (x < 0 || x >= n || p === 0 || p === 1) return certain(x >= n || (x >= 0 && p === 0), upper, log);
  const k = Math.floor(x);
  if (log || !isShort(n, p)) return incompleteBeta(p, k + 1, n - k, !upper, log);
  // The tail away from the mean is summed, so that the other cannot pass 1.
  const isAbove = k + 0.5 > n * p;
  const sum = isAbove ? shortSum(n - k - 1, n, 1 - p, p) : shortSum(k, n, p, 1 - p);
  return isAbove === upper ? sum : 1 - sum;
}

const tailAt = (k: number, n: number, p: number, _c: number, upper: boolean): number =>
  binomialTail(k, n, p, upper, false);

/** A tail is a fraction, as p is a multiple of 2^-80 unless it is very small. */
export function exactBinomialTail(k: number, n: number, p: number, _c: number, upper: boolean): number {
  return n <= MOST_EXACT_TERMS && Number.isInteger(p * 2 ** 80) ? exactTail(k, n, p, 0, 0, upper) : NaN;
}

export function binomialQuantile(r: number, n: number, p: number, upper: boolean): number {
  if (!(isCount(n) && isProbability(p) && isProbability(r))) return NaN;
  if (p === 1) return n;
  if (r === 0 || r === 1) return endOf(r, upper, 0, n);
  const guess = guessCount(r, upper, n * p, n * p * (1 - p), 1 - 2 * p);
  return searchQuantile(tailAt, exactBinomialTail, r, upper, guess, 0, n, n, p, 0);
}

export function binomialMgf(t: number, n: number, p: number): number {
  if (!(isCount(n) && isProbability(p) && t === t)) return NaN;
  if (n === 0 || p === 0) return 1;
  const growth = p * Math.expm1(t);
  return Math.abs(growth) < 0.5 ? Math.exp(n * Math.log1p(growth)) : (1 - p + p * Math.exp(t)) ** n;
}

export const binomialMean = (n: number, p: number): number => (isCount(n) && isProbability(p) ? n * p : NaN);

export function binomialMedian(n: number, p: number): number {
  if (!(isCount(n) && isProbability(p))) return NaN;
  if (p === 0.5) return Math.ceil(n / 2);
  // The cdf at k is 1/2 where p is the median of beta(k + 1, n - k), which is nearly (k + 2/3) / (n + 1/3).
  const crossing = p * (n + 1 / 3) - 2 / 3;
  const k = Math.floor(crossing + 0.5);
  if (k < 0 || k >= n) return Math.max(0, Math.min(k, n));
  const isClose = Math.abs(crossing - k) < 0.03 / Math.min(k + 1, n - k) + 1e-15 * k;
  return (isClose ? binomialTail(k, n, p, false, false) < 0.5 : crossing > k) ? k + 1 : k;
}

export const binomialMode = (n: number, p: number): number =>
  isCount(n) && isProbability(p) ? Math.min(Math.floor((n + 1) * p), n) : NaN;
export const binomialVariance = (n: number, p: number): number =>
  isCount(n) && isProbability(p) ? n * p * (1 - p) : NaN;
export const binomialStdev = (n: number, p: number): number => Math.sqrt(binomialVariance(n, p));
export const binomialSkewness = (n: number, p: number): number => (1 - 2 * p) / binomialStdev(n, p);
export const binomialKurtosis = (n: number, p: number): number => (1 - 6 * (p * (1 - p))) / binomialVariance(n, p);

const lnMass = (k: number, n: number, p: number): number => binomialMass(k, n, p, true);
const ratio = (k: number, n: number, p: number): number => ((n - k) * p) / ((k + 1) * (1 - p));

export function binomialEntropy(n: number, p: number): number {
  if (!(isCount(n) && isProbability(p))) return NaN;
  const rarer = Math.min(p, 1 - p);
  return countEntropy(lnMass, ratio, binomialMode(n, rarer), n * p * (1 - p), 1 - 2 * p, n, rarer);
}

export default {
  title: 'the binomial distribution',
  parameters: ['n', 'p'],
  domain: 'There are `n` trials, a whole number, and each succeeds with the probability `p`.',
  probability: 'r',
  members: {
    pmf: binomialMass,
    logpmf: binomialMass,
    cdf: binomialTail,
    quantile: binomialQuantile,
    mgf: binomialMgf,
    mean: binomialMean,
    median: binomialMedian,
    mode: binomialMode,
    variance: binomialVariance,
    stdev: binomialStdev,
    skewness: binomialSkewness,
    kurtosis: binomialKurtosis,
    entropy: binomialEntropy,
  },
  ctor: { name: 'Binomial', requirements: ['positiveCount', 'probability'], defaults: [1, 0.5] },
  notes: {
    median: 'Where two counts are medians, this is the larger.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [7, 0.3],
    support: [0, 7],
    invalid: [[-1, 0.5], [2.5, 0.5], [Infinity, 0.5], [2, 1.5]],
    degenerate: [[[0, 0.5], 0], [[5, 0], 0], [[5, 1], 5]],
    densities: [[0.5, 5, 0.5, 0], [2, 5, 0.5, 0.3125]],
  },
} satisfies Definition;
