// What the discrete distributions share: scaled factorials, and the search for an exact quantile.
import { deviate, FACTORIALS, STIRLING_FROM, scaledFactorial } from '@numlet/base-special';

const SMALL_SCALED = /* @__PURE__ */ FACTORIALS.map((factorial, k) =>
  k < STIRLING_FROM ? (factorial * Math.exp(k)) / k ** k : scaledFactorial(k),
);

/** k! e^k / k^k for a count. A Poisson probability is e^-deviance over this. */
export function scaledCount(k: number): number {
  return k < SMALL_SCALED.length ? SMALL_SCALED[k] : scaledFactorial(k);
}

/** A distribution on the integers from `low` to `high`. */
export interface Counts {
  low: number;
  high: number;
  mean: number;
  variance: number;
  /** The third cumulant over the variance. */
  skew: number;
  tail(k: number, upper: boolean): number;
  /** The probability of k + 1 over that of k, if that is a fraction of modest size. */
  ratio?: (k: number) => readonly [bigint, bigint];
}

/** Sums in exact arithmetic take time as the square of the count of terms: some milliseconds for this many. */
const MOST_EXACT_TERMS = 1100;

/** A tail in exact arithmetic, rounded once. */
function exactTail({ low, high }: Counts, ratio: NonNullable<Counts['ratio']>, k: number, upper: boolean): number {
  // Horner's rule from the top, over a common denominator.
  let denominator = 1n;
  let total = 1n;
  let above = 1n;
  for (let j = high - 1; j >= low; j--) {
    const [top, bottom] = ratio(j);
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

/** Whether the lower tail at k is at least p, or the upper one at most p. */
function reaches(counts: Counts, k: number, p: number, upper: boolean): boolean {
  // The smaller tail is compared, as the larger is near 1 and has lost digits.
  const side = upper !== p > 0.5;
  const target = Math.min(p, 1 - p);
  const gap = counts.tail(k, side) - target;
  const isReached = side ? gap <= 0 : gap >= 0;
  if (Math.abs(gap) > 1e-11 * target + 2e-16 * p) return isReached;
  // A close call. Where rounding gives several counts the same tail, p is no tie with any of them.
  if (counts.tail(k - 1, upper) === p || counts.tail(k + 1, upper) === p) return isReached;
  if (counts.tail(k, upper) === p) return true;
  if (!counts.ratio || counts.high - counts.low > MOST_EXACT_TERMS) return isReached;
  const exact = exactTail(counts, counts.ratio, k, upper);
  return upper ? exact <= p : exact >= p;
}

/** The least k that reaches p, strictly between 0 and 1: from the guess of Cornish and Fisher, by doubling and halving. */
export function searchQuantile(counts: Counts, p: number, upper: boolean): number {
  const z = upper ? -deviate(p) : deviate(p);
  const guess = Math.ceil(counts.mean + z * Math.sqrt(counts.variance) + (counts.skew * (z * z - 1)) / 6 - 0.5);
  // The answer is above `below`, and at most `above`.
  let below = counts.low - 1;
  let above = counts.high;
  let k = Math.max(counts.low, Math.min(guess, above - 1));
  for (let step = Math.max(1, Math.floor(k * 2 ** -52)); k > below && k < above; step *= 2) {
    if (reaches(counts, k, p, upper)) {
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
