import { certain, deviance, FACTORIALS, productError, readTail, tail } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { exactTail, guessCount, MOST_EXACT_TERMS, scaledCount, searchQuantile } from '../discrete.js';
import { density, endOf, isCount, isProbability, plain } from '../shared.js';

/** Where the terms take more than this many steps to fall by a factor e, only some of them are summed. */
const LONGEST_DECAY = 512;

/** The counts are exact only so far. */
function isValid(N: number, K: number, n: number): boolean {
  return isCount(N) && isCount(K) && isCount(n) && K <= N && n <= N && N <= 2 ** 53;
}

const lowest = (N: number, K: number, n: number): number => Math.max(0, n - (N - K));

function varianceOf(N: number, K: number, n: number): number {
  return N > 1 ? (n * (K / N) * ((N - K) / N) * (N - n)) / (N - 1) : 0;
}

/** k less the mean, from exact products. */
function excessOf(k: number, N: number, K: number, n: number): number {
  return (k * N - n * K + (N < 9e7 ? 0 : productError(k, N) - productError(n, K))) / N;
}

const ways = (n: number, k: number): number => FACTORIALS[n] / (FACTORIALS[k] * FACTORIALS[n - k]);

/** Sets the tail's exponent and factor to the probability of k: a Poisson one for each cell of the two-by-two table. */
function setMass(k: number, N: number, K: number, n: number): void {
  const rest = N - K - (n - k);
  if (N < FACTORIALS.length) {
    tail.exponent = 0;
    tail.factor = (ways(K, k) * ways(N - K, n - k)) / ways(N, n);
    return;
  }
  const excess = excessOf(k, N, K, n);
  const drawn = n / N;
  const left = (N - n) / N;
  const successes = deviance(k, K * drawn, excess) + deviance(K - k, K * left, -excess);
  tail.exponent = 0 - successes - deviance(n - k, (N - K) * drawn, -excess) - deviance(rest, (N - K) * left, excess);
  const margins = scaledCount(K) * scaledCount(N - K) * scaledCount(n) * scaledCount(N - n);
  tail.factor =
    margins / (scaledCount(N) * scaledCount(k) * scaledCount(K - k) * scaledCount(n - k) * scaledCount(rest));
}

export function hypergeometricMass(x: number, N: number, K: number, n: number, log: boolean): number {
  if (!(isValid(N, K, n) && x === x)) return NaN;
  const low = lowest(N, K, n);
  const high = Math.min(K, n);
  if (!Number.isInteger(x) || x < low || x > high) return plain(0, log);
  if (low === high) return plain(1, log);
  setMass(x, N, K, n);
  return tail.exponent === 0 ? plain(tail.factor, log) : density(tail.exponent, tail.factor, 1, log);
}

/** The probability of k - 1 over that of k. */
function fall(k: number, N: number, K: number, n: number): number {
  return (k * (N - K - (n - k))) / ((K - k + 1) * (n - k + 1));
}

/** The sums of every term, every other one, every fourth and so on. */
const sums = /* @__PURE__ */ new Float64Array(5);

/**
 * The probability of at most k over that of k, for a wide distribution. By Euler and Maclaurin, the trapezoidal sum of
 * every h-th term is a series in h^2, so Neville's rule takes a few coarse sums to h = 1.
 */
function sparseSum(k: number, N: number, K: number, n: number, decay: number): number {
  setMass(k, N, K, n);
  const exponent = tail.exponent;
  const factor = tail.factor;
  const finest = Math.floor(decay / 32);
  for (let level = 0; level < sums.length; level++) sums[level] = 0.5;
  for (let j = 1, term = 1; term > 1e-18; j++) {
    setMass(k - j * finest, N, K, n);
    term = (tail.factor / factor) * Math.exp(tail.exponent - exponent);
    for (let level = 0; level < sums.length && j % 2 ** level === 0; level++) sums[level] += term;
  }
  for (let level = 0; level < sums.length; level++) sums[level] *= finest * 2 ** level;
  for (let span = 1; span < sums.length; span++) {
    for (let i = 0; i + span < sums.length; i++) {
      const square = (finest * 2 ** i) ** 2;
      sums[i] += ((sums[i] - sums[i + 1]) * (square - 1)) / (square * 4 ** span - square);
    }
  }
  return sums[0] + 0.5;
}

/** Sets the tail's exponent and factor to the probability of at most k, which is below about the mean. */
function setLowerTail(k: number, N: number, K: number, n: number): void {
  const ratio = fall(k, N, K, n);
  const decay = ratio < 0.99 ? 0 : Math.min(Math.sqrt(varianceOf(N, K, n)), 1 / Math.abs(1 - ratio));
  let sum = 1;
  if (decay > LONGEST_DECAY) sum = sparseSum(k, N, K, n, decay);
  else for (let j = k - 1, term = ratio; term > 1e-17 * sum; term *= fall(j, N, K, n), j--) sum += term;
  setMass(k, N, K, n);
  tail.factor *= sum;
}

export function hypergeometricTail(x: number, N: number, K: number, n: number, upper: boolean, log: boolean): number {
  if (!(isValid(N, K, n) && x === x)) return NaN;
  const high = Math.min(K, n);
  if (x < lowest(N, K, n) || x >= high) return certain(x >= high, upper, log);
  const k = Math.floor(x);
  if ((2 * K === N && 2 * k + 1 === n) || (2 * n === N && 2 * k + 1 === K)) return plain(0.5, log);
  // More than k successes are at most n - k - 1 failures.
  tail.isUpper = excessOf(k, N, K, n) > -0.5;
  if (tail.isUpper) setLowerTail(n - k - 1, N, N - K, n);
  else setLowerTail(k, N, K, n);
  return readTail(upper, log);
}

const tailAt = (k: number, N: number, K: number, n: number, upper: boolean): number =>
  hypergeometricTail(k, N, K, n, upper, false);

const exactAt = (k: number, N: number, K: number, n: number, upper: boolean): number =>
  Math.min(K, n) - lowest(N, K, n) > MOST_EXACT_TERMS ? NaN : exactTail(k, n, 0, N, K, upper);

export function hypergeometricQuantile(p: number, N: number, K: number, n: number, upper: boolean): number {
  if (!(isValid(N, K, n) && isProbability(p))) return NaN;
  const low = lowest(N, K, n);
  const high = Math.min(K, n);
  if (p === 0 || p === 1 || low === high) return endOf(p, upper, low, high);
  const guess = guessCount(p, upper, n * (K / N), varianceOf(N, K, n), (1 - (2 * K) / N) * (1 - (2 * n) / N));
  return searchQuantile(tailAt, exactAt, p, upper, guess, low, high, N, K, n);
}

export const hypergeometricMean = (N: number, K: number, n: number): number =>
  isValid(N, K, n) ? (N === 0 ? 0 : (n * K) / N) : NaN;
export const hypergeometricMode = (N: number, K: number, n: number): number =>
  isValid(N, K, n) ? Math.floor(((n + 1) * (K + 1)) / (N + 2)) : NaN;
export const hypergeometricVariance = (N: number, K: number, n: number): number =>
  isValid(N, K, n) ? varianceOf(N, K, n) : NaN;
export const hypergeometricStdev = (N: number, K: number, n: number): number =>
  Math.sqrt(hypergeometricVariance(N, K, n));

export function hypergeometricSkewness(N: number, K: number, n: number): number {
  if (!isValid(N, K, n)) return NaN;
  const product = n * K * (N - K) * (N - n);
  if (N === 2 && product > 0) return 0;
  return ((N - 2 * K) * (N - 2 * n) * Math.sqrt((N - 1) / product)) / (N - 2);
}

export function hypergeometricKurtosis(N: number, K: number, n: number): number {
  if (!isValid(N, K, n)) return NaN;
  const product = n * K * (N - K) * (N - n);
  // Among so few items the count has just two values.
  if (N <= 3 && product > 0) return 1 / varianceOf(N, K, n) - 6;
  const top = (N - 1) * N * N * (N * (N + 1) - 6 * K * (N - K) - 6 * n * (N - n)) + 6 * product * (5 * N - 6);
  return top / (product * (N - 2) * (N - 3));
}

export default {
  title: 'the hypergeometric distribution',
  parameters: ['N', 'K', 'n'],
  domain: [
    'Of `N` items `K` are successes, and `n` are drawn without replacement. All are whole numbers, with `K` and',
    '`n` at most `N`, and `N` at most 2^53.',
  ],
  members: {
    pmf: hypergeometricMass,
    logpmf: hypergeometricMass,
    cdf: hypergeometricTail,
    quantile: hypergeometricQuantile,
    mean: hypergeometricMean,
    mode: hypergeometricMode,
    variance: hypergeometricVariance,
    stdev: hypergeometricStdev,
    skewness: hypergeometricSkewness,
    kurtosis: hypergeometricKurtosis,
  },
  ctor: { name: 'Hypergeometric', requirements: ['count', 'count', 'count'], order: ['K <= N', 'n <= N'] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [10, 8, 5],
    support: [3, 5],
    invalid: [[5, 6, 1], [5, 1, 6], [10.5, 2, 2], [10000000000000000, 2, 2]],
    degenerate: [[[0, 0, 0], 0], [[10, 10, 3], 3]],
    densities: [[3.5, 10, 8, 5, 0]],
  },
} satisfies Definition;
