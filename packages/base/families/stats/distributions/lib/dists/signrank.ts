import { certain, readTail, tail } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { guessCount, noExactTail, searchQuantile } from '../discrete.js';
import { rankMean, rankVariance, setRankSum } from '../rank-sums.js';
import { density, endOf, isCount, isProbability, plain } from '../shared.js';

/** The sums are exact only so far. */
const isValid = (n: number): boolean => Number.isInteger(n) && n > 0 && n <= 1e8;

export function signrankMass(x: number, n: number, log: boolean): number {
  if (!(isValid(n) && x === x)) return NaN;
  const high = 2 * rankMean(n);
  if (!isCount(x) || x > high) return plain(0, log);
  setRankSum(Math.min(x, high - x), n, false);
  return tail.exponent === 0 ? plain(tail.factor, log) : density(tail.exponent, tail.factor, 1, log);
}

export function signrankTail(x: number, n: number, upper: boolean, log: boolean): number {
  if (!(isValid(n) && x === x)) return NaN;
  const high = 2 * rankMean(n);
  if (x < 0 || x >= high) return certain(x >= high, upper, log);
  const k = Math.floor(x);
  // More than k is as likely as at most this.
  const mirrored = high - k - 1;
  if (k === mirrored) return plain(0.5, log);
  setRankSum(Math.min(k, mirrored), n, true);
  tail.isUpper = mirrored < k;
  return readTail(upper, log);
}

const tailAt = (k: number, n: number, _b: number, _c: number, upper: boolean): number =>
  signrankTail(k, n, upper, false);

export function signrankQuantile(p: number, n: number, upper: boolean): number {
  if (!(isValid(n) && isProbability(p))) return NaN;
  const high = 2 * rankMean(n);
  if (p === 0 || p === 1) return endOf(p, upper, 0, high);
  const guess = guessCount(p, upper, high / 2, rankVariance(n), 0);
  return searchQuantile(tailAt, noExactTail, p, upper, guess, 0, high, n, 0, 0);
}

export default {
  title: "Wilcoxon's signed rank statistic",
  parameters: ['n'],
  domain: '`n`, the number of observations, is a whole number from 1 to 1e8.',
  members: {
    pdf: signrankMass,
    cdf: signrankTail,
    quantile: signrankQuantile,
  },
  notes: {
    pdf: 'The statistic is a count, so this is its probability, and 0 where `x` is no integer.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [10],
    support: [0, 55],
    invalid: [[0], [2.5], [Infinity]],
    densities: [[0.5, 3, 0], [3, 3, 0.25]],
  },
} satisfies Definition;
