import { certain, deviance, FACTORIALS, productError, readTail, tail } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { scaledCount, searchQuantile } from '../discrete.js';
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

/** Sets the tail's exponent and factor to the probability of k: a Poisson one for each cell of the two-by-two table. */
function setMass(k: number, N: number, K: number, n: number): void {
  const rest = N - K - (n - k);
  if (N < FACTORIALS.length) {
    const F = FACTORIALS;
    tail.exponent = 0;
    tail.factor = ((F[K] / (F[k] * F[K - k])) * (F[N - K] / (F[n - k] * F[rest]))) / (F[N] / (F[n] * F[N - n]));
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

/**
 * The probability of at most k over that of k, for a wide distribution. By Euler and Maclaurin, the trapezoidal sum of
 * every h-th term is a series in h^2, so Neville's rule takes a few coarse sums to h = 1.
 */
function sparseSum(k: number, N: number, K: number, n: number, decay: number): number {
  setMass(k, N, K, n);
  const { exponent, factor } = tail;
  const finest = Math.floor(decay / 32);
  const sums = [0.5, 0.5, 0.5, 0.5, 0.5];
  for (let j = 1, term = 1; term > 1e-18; j++) {
    setMass(k - j * finest, N, K, n);
    term = (tail.factor / factor) * Math.exp(tail.exponent - exponent);
    for (let level = 0; level < sums.length && j % 2 ** level === 0; level++) sums[level] += term;
  }
  const strides = sums.map((_, level) => finest * 2 ** level);
  const values = sums.map((sum, level) => sum * strides[level]);
  for (let span = 1; span < values.length; span++) {
    for (let i = 0; i + span < values.length; i++) {
      values[i] += ((values[i] - values[i + 1]) * (strides[i] ** 2 - 1)) / (strides[i + span] ** 2 - strides[i] ** 2);
    }
  }
  return values[0] + 0.5;
}

/** Sets the tail's exponent and factor to the probability of at most k, which is below about the mean. */
function setLowerTail(k: number, N: number, K: number, n: number): void {
  const ratio = fall(k, N, K, n);
  const decay = ratio < 0.99 ? 0 : Math.min(Math.sqrt(varianceOf(N, K, n)), 1 / Math.abs(1 - ratio));
  let sum = 1;
  if (decay > LONGEST_DECAY) sum = sparseSum(k, N, K, n, decay);
  else for (let j = k - 1, term = ratio; term > 1e-17 * sum; term *= fall(j--, N, K, n)) sum += term;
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

export function hypergeometricQuantile(p: number, N: number, K: number, n: number, upper: boolean): number {
  if (!(isValid(N, K, n) && isProbability(p))) return NaN;
  const low = lowest(N, K, n);
  const high = Math.min(K, n);
  if (p === 0 || p === 1 || low === high) return endOf(p, upper, low, high);
  const counts = {
    low,
    high,
    mean: n * (K / N),
    variance: varianceOf(N, K, n),
    skew: (1 - (2 * K) / N) * (1 - (2 * n) / N),
    tail: (k: number, side: boolean) => hypergeometricTail(k, N, K, n, side, false),
    ratio: (k: number) => [BigInt(K - k) * BigInt(n - k), BigInt(k + 1) * BigInt(N - K - (n - k) + 1)] as const,
  };
  return searchQuantile(counts, p, upper);
}

export default {
  title: 'the hypergeometric distribution',
  parameters: ['N', 'K', 'n'],
  domain: [
    'Of `N` items `K` are successes, and `n` are drawn without replacement. All are whole numbers, with `K` and',
    '`n` at most `N`, and `N` at most 2^53.',
  ],
  members: { pmf: hypergeometricMass, cdf: hypergeometricTail, quantile: hypergeometricQuantile },
  examples: [
    'pmf(10, 500, 100, 60); // => ~0.113224',
    'pmf.log(50, 500, 100, 60); // => ~-69.0782',
    'pmf.factory(500, 100, 60)(10); // => ~0.113224',
    'cdf(10, 500, 100, 60); // => ~0.310024',
    'cdf.upper(50, 500, 100, 60); // => ~2.56096e-32',
    'cdf.log(50, 500, 100, 60); // => ~-2.56096e-32',
    'cdf.factory(500, 100, 60).upper(10); // => ~0.689976',
    'quantile(0.975, 500, 100, 60); // => 18',
    'quantile.upper(1e-9, 500, 100, 60); // => 31',
    'quantile.factory(500, 100, 60)(0.1); // => 8',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [10, 8, 5],
    support: [3, 5],
    invalid: [[5, 6, 1], [5, 1, 6], [10.5, 2, 2], [10000000000000000, 2, 2]],
    degenerate: [[[0, 0, 0], 0], [[10, 10, 3], 3]],
    densities: [[3.5, 10, 8, 5, 0]],
  },
} satisfies Definition;
