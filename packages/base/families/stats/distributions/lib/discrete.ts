// What the discrete distributions share: scaled factorials, and the search for an exact quantile.
import { deviate, FACTORIALS, STIRLING_FROM, scaledFactorial } from '@numlet/base-special';
import { hazardAt } from './hazard.js';

const SMALL_SCALED = /* @__PURE__ */ FACTORIALS.map((factorial, k) =>
  k < STIRLING_FROM ? (factorial * Math.exp(k)) / k ** k : scaledFactorial(k),
);

/** k! e^k / k^k for a count. A Poisson probability is e^-deviance over this. */
export function scaledCount(k: number): number {
  return k < SMALL_SCALED.length ? SMALL_SCALED[k] : scaledFactorial(k);
}

/** A tail at the count k, with up to three parameters. */
export type CountTail = (k: number, a: number, b: number, c: number, upper: boolean) => number;

/** Sums in exact arithmetic take time as the square of the count of terms: some milliseconds for this many. */
export const MOST_EXACT_TERMS = 1100;

/**
 * Not translated: it needs integers of any size. A tail of the successes in n draws, in exact arithmetic, rounded once.
 * They are drawn from N items of which K are successes. Or N is 0, and each has the chance p, a multiple of 2^-80.
 */
export function exactTail(k: number, n: number, p: number, N: number, K: number, upper: boolean): number {
  const low = N === 0 ? 0 : Math.max(0, n - (N - K));
  const high = N === 0 ? n : Math.min(K, n);
  const chance = BigInt(p * 2 ** 80);
  // Horner's rule from the top, over a common denominator.
  let denominator = 1n;
  let total = 1n;
  let above = 1n;
  for (let j = high - 1; j >= low; j--) {
    // The probability of j + 1 over that of j is top / bottom.
    const top = BigInt(n - j) * (N === 0 ? chance : BigInt(K - j));
    const bottom = BigInt(j + 1) * (N === 0 ? (1n << 80n) - chance : BigInt(N - K - (n - j) + 1));
    denominator *= bottom;
    total = denominator + top * total;
    above = (j > k ? denominator : 0n) + top * above;
  }
  const part = upper ? above : total - above;
  const digits = total.toString(16).length - part.toString(16).length + 16;
  const scaled = part << BigInt(4 * digits);
  // The last bit says whether anything remains, so that the conversion rounds as the whole fraction would.
  const quotient = (scaled / total) | (scaled % total > 0n ? 1n : 0n);
  return Number(quotient) / 4 ** digits / 4 ** digits;
}

/** For a distribution whose tails are no fractions of modest size. */
export const noExactTail = (_k: number, _a: number, _b: number, _c: number, _upper: boolean): number => NaN;

/** Whether the lower tail at k is at least p, or the upper one at most p. */
function reaches(
  computed: CountTail,
  exact: CountTail,
  k: number,
  p: number,
  upper: boolean,
  a: number,
  b: number,
  c: number,
): boolean {
  // The smaller tail is compared, as the larger is near 1 and has lost digits.
  const side = upper !== p > 0.5;
  const target = Math.min(p, 1 - p);
  const gap = computed(k, a, b, c, side) - target;
  const isReached = side ? gap <= 0 : gap >= 0;
  if (Math.abs(gap) > 1e-11 * target + 2e-16 * p) return isReached;
  // A close call. Where rounding gives several counts the same tail, p is no tie with any of them.
  if (computed(k - 1, a, b, c, upper) === p || computed(k + 1, a, b, c, upper) === p) return isReached;
  if (computed(k, a, b, c, upper) === p) return true;
  const rounded = exact(k, a, b, c, upper);
  if (Number.isNaN(rounded)) return isReached;
  return upper ? rounded <= p : rounded >= p;
}

/** The guess of Cornish and Fisher at a quantile. `skew` is the third cumulant over the variance. */
export function guessCount(p: number, upper: boolean, mean: number, variance: number, skew: number): number {
  const z = upper ? -deviate(p) : deviate(p);
  return Math.ceil(mean + z * Math.sqrt(variance) + (skew * (z * z - 1)) / 6 - 0.5);
}

/**
 * The least count from `low` to `high` that reaches p, strictly between 0 and 1: from a guess, by doubling and halving.
 * `exact` settles a close call, unless it gives NaN.
 */
export function searchQuantile(
  computed: CountTail,
  exact: CountTail,
  p: number,
  upper: boolean,
  guess: number,
  low: number,
  high: number,
  a: number,
  b: number,
  c: number,
): number {
  // The answer is above `below`, and at most `above`.
  let below = low - 1;
  let above = high;
  let k = guess > low ? Math.max(low, Math.min(guess, above - 1)) : low;
  for (let step = Math.max(1, Math.floor(k * 2 ** -52)); k > below && k < above; step *= 2) {
    if (reaches(computed, exact, k, p, upper, a, b, c)) {
      above = k;
      k -= step;
    } else {
      below = k;
      k += step;
    }
    if (k <= below || k >= above) k = below + Math.floor((above - below) / 2);
  }
  return above + 0;
}

/** The quantile where the upper tail at k is e^(-rate (k + 1)). Only a close call needs the search. */
export function decayQuantile(computed: CountTail, p: number, upper: boolean, rate: number, a: number): number {
  const hazard = hazardAt(p, upper);
  const steps = hazard / rate;
  const guess = Math.max(0, Math.ceil(steps) - 1);
  const margin = rate * Math.min(steps - guess, guess + 1 - steps) - 1e-13 * hazard;
  if (margin * (upper ? 1 : 1 - p) > 4e-16 || guess > 2 ** 53) return guess;
  return searchQuantile(computed, noExactTail, p, upper, guess, 0, Infinity, a, 0, 0);
}
