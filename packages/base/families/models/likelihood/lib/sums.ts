import { risingRoot } from '@numlet/base-solving';
import { deviance, lnRatio } from '@numlet/base-special';
import { sumFloat64 } from '@numlet/base-sums';

export const meanOf = (x: Float64Array): number => sumFloat64(x.length, x, 1, 0, x.length);

/** The mean of a function of the values, with a compensated sum. */
export function meanBy(x: Float64Array, term: (value: number) => number): number {
  const terms = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) terms[i] = term(x[i]);
  return meanOf(terms);
}

/** r - 1 - ln r, for r = value / mean. `excess` is value - mean. It is never negative, so a sum of them cannot cancel. */
export function logShortfall(value: number, mean: number, excess: number): number {
  const ratio = excess / mean;
  return Math.abs(ratio) < 0.5 ? deviance(1, 1 + ratio, -ratio) : ratio - lnRatio(value, mean);
}

/** Replaces positive values by the logarithms of their ratios to one of them, which it gives. Close values keep their digits so. */
export function toLogRatios(x: Float64Array): number {
  const [origin] = x;
  for (let i = 0; i < x.length; i++) {
    const ratio = (x[i] - origin) / origin;
    x[i] = Math.abs(ratio) < 0.5 ? Math.log1p(ratio) : lnRatio(x[i], origin);
  }
  return origin;
}

/** The positive root of a rising function, sought by factors from a guess. */
export function positiveRoot(f: (x: number) => number, guess: number): number {
  // Measured from 1, so that the search ends at the precision of the root.
  const at = (u: number): number => guess * Math.exp(u - 1);
  return at(risingRoot((u) => f(at(u)), 1, 0.25));
}
