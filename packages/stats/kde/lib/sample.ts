import { rangeError } from '@numlet/base-check';
import { checkFinite, floatsOf, vectorOf } from '@numlet/base-sampled';
import { lost } from '@numlet/base-sums/internal';

export const NAME = 'kde';

/** Finite values, each with a positive share of the weight. */
export interface Sample {
  readonly x: Float64Array;
  shareOf(i: number): number;
  readonly least: number;
  readonly greatest: number;
}

/** A compensated sum, as the far tails magnify an error in the bandwidth. */
function sumOf(n: number, termOf: (i: number) => number): number {
  let sum = 0;
  let error = 0;
  for (let i = 0; i < n; i++) {
    const term = termOf(i);
    const next = sum + term;
    error += lost(sum, term, next);
    sum = next;
  }
  return sum + error;
}

function sharesOf(weights: Float64Array): Float64Array {
  let largest = 0;
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] < 0) throw rangeError(NAME, `weights[${i}]`, 'at least 0', weights[i]);
    largest = Math.max(largest, weights[i]);
  }
  if (largest === 0) throw new RangeError(`${NAME}: the weights must not all be 0`);
  const total = sumOf(weights.length, (i) => weights[i] / largest);
  return weights.map((weight) => weight / largest / total);
}

export function sampleOf(given: unknown, weights: unknown): Sample {
  let x = checkFinite(NAME, 'x', floatsOf(NAME, vectorOf(NAME, 'x', given)));
  if (x.length === 0) throw rangeError(NAME, 'the length of x', 'at least 1', 0);
  let shares: Float64Array | undefined;
  if (weights !== undefined) {
    const all = sharesOf(
      checkFinite(NAME, 'weights', floatsOf(NAME, vectorOf(NAME, 'weights', weights, 'x', x.length))),
    );
    x = x.filter((_, i) => all[i] > 0);
    shares = all.filter((share) => share > 0);
  }
  let [least, greatest] = [x[0], x[0]];
  for (let i = 1; i < x.length; i++) {
    if (x[i] < least) least = x[i];
    if (x[i] > greatest) greatest = x[i];
  }
  const even = 1 / x.length;
  return { x, shareOf: (i) => (shares ? shares[i] : even), least, greatest };
}

/** The weighted standard deviation, and the number of equal weights that would estimate a mean as well. */
export function spreadOf({ x, shareOf, least, greatest }: Sample): { stdev: number; size: number } {
  // As fractions of the range, the values lose nothing to an offset, and their squares stay within float64.
  const range = greatest - least;
  const n = x.length;
  const mean = sumOf(n, (i) => shareOf(i) * ((x[i] - least) / range));
  const variance = sumOf(n, (i) => shareOf(i) * ((x[i] - least) / range - mean) ** 2);
  const squares = sumOf(n, (i) => shareOf(i) ** 2);
  return {
    stdev: range * Math.sqrt(variance / (squares < 0.5 ? 1 - squares : pairsOf(n, shareOf))),
    size: 1 / squares,
  };
}

/** 1 less the sum of the squares of the shares, in a form that does not cancel where one is nearly all. */
function pairsOf(n: number, shareOf: Sample['shareOf']): number {
  let pairs = 0;
  for (let i = 0, before = 0; i < n; before += shareOf(i++)) pairs += 2 * shareOf(i) * before;
  return pairs;
}
