import { certain, choose, deviance, incompleteBeta, productError } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { scaledCount, searchQuantile } from '../discrete.js';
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

/** The odds of success are a fraction, as p is a multiple of 2^-80 unless it is very small. */
function ratioOf(n: number, p: number, k: number): [bigint, bigint] {
  const successes = BigInt(p * 2 ** 80);
  return [BigInt(n - k) * successes, BigInt(k + 1) * ((1n << 80n) - successes)];
}

export function binomialQuantile(r: number, n: number, p: number, upper: boolean): number {
  if (!(isCount(n) && isProbability(p) && isProbability(r))) return NaN;
  if (p === 1) return n;
  if (r === 0 || r === 1) return endOf(r, upper, 0, n);
  const tail = (k: number, side: boolean): number => binomialTail(k, n, p, side, false);
  const ratio = Number.isInteger(p * 2 ** 80) ? (k: number) => ratioOf(n, p, k) : undefined;
  const counts = { low: 0, high: n, mean: n * p, variance: n * p * (1 - p), skew: 1 - 2 * p, tail, ratio };
  return searchQuantile(counts, r, upper);
}

export default {
  title: 'the binomial distribution',
  parameters: ['n', 'p'],
  domain: 'There are `n` trials, a whole number, and each succeeds with the probability `p`.',
  probability: 'r',
  members: { pmf: binomialMass, cdf: binomialTail, quantile: binomialQuantile },
  examples: [
    'pmf(25, 100, 0.3); // => ~0.0495599',
    'pmf.log(90, 100, 0.3); // => ~-81.442',
    'pmf.factory(100, 0.3)(25); // => ~0.0495599',
    'cdf(25, 100, 0.3); // => ~0.16313',
    'cdf.upper(90, 100, 0.3); // => ~2.0974e-37',
    'cdf.log(90, 100, 0.3); // => ~-2.0974e-37',
    'cdf.factory(100, 0.3).upper(25); // => ~0.83687',
    'quantile(0.975, 100, 0.3); // => 39',
    'quantile.upper(1e-9, 100, 0.3); // => 59',
    'quantile.factory(100, 0.3)(0.1); // => 24',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [7, 0.3],
    support: [0, 7],
    invalid: [[-1, 0.5], [2.5, 0.5], [Infinity, 0.5], [2, 1.5]],
    degenerate: [[[0, 0.5], 0], [[5, 0], 0], [[5, 1], 5]],
    densities: [[0.5, 5, 0.5, 0], [2, 5, 0.5, 0.3125]],
  },
} satisfies Definition;
