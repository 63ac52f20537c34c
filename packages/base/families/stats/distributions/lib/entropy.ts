// Entropies whose textbook forms have large terms that cancel.
import { digamma, gammaln, LN_SQRT_2PI, STIRLING_FROM } from '@numlet/base-special';

/** The entropy of the standard normal distribution. */
export const NORMAL_ENTROPY = 1.4189385332046727;

/**
 * a + ln Gamma(a) + (weight - a) digamma(a), of which the entropies of the gamma and beta families are made. For a large
 * a the terms in a ln a cancel on paper, by DLMF 5.11.1 and 5.11.2.
 */
export function shapeEntropy(a: number, weight: number): number {
  if (a < STIRLING_FROM) return a + gammaln(a) + (weight - a) * digamma(a);
  const r = 1 / a;
  const t = r * r;
  const late = 5 / 594 - t * (691 / 30030 - t * (7 / 78));
  const series = r * (1 / 6 - t * (1 / 90 - t * (1 / 210 - t * (1 / 210 - t * late))));
  return LN_SQRT_2PI + 0.5 + series + (weight * digamma(a) - 0.5 * Math.log(a));
}

/** A function of a count and of two parameters. */
export type OfCount = (k: number, a: number, b: number) => number;

/** Below this variance every count is summed, and above the next none is. */
const NARROW = 144;
const NEARLY_NORMAL = 1e8;

/** The entropy of a narrow distribution, from the probability of k + 1 over that of k. No term is negative. */
function narrowEntropy(ratio: OfCount, mode: number, a: number, b: number): number {
  // The weights are probabilities over that of the mode.
  let others = 0;
  let surprise = 0;
  for (let k = mode, weight = ratio(k, a, b); weight > 1e-19 * others; k++, weight *= ratio(k, a, b)) {
    others += weight;
    surprise -= weight * Math.log(weight);
  }
  for (let k = mode - 1, weight = 1; k >= 0; k--) {
    weight /= ratio(k, a, b);
    if (!(weight > 1e-19 * others)) break;
    others += weight;
    surprise -= weight * Math.log(weight);
  }
  return Math.log1p(others) + surprise / (1 + others);
}

/** The entropy of a bell-shaped distribution on the counts. `skew` is the third cumulant over the variance. */
export function countEntropy(
  lnMass: OfCount,
  ratio: OfCount,
  mode: number,
  variance: number,
  skew: number,
  a: number,
  b: number,
): number {
  if (variance < NARROW) return narrowEntropy(ratio, mode, a, b);
  if (variance > NEARLY_NORMAL) return NORMAL_ENTROPY + 0.5 * Math.log(variance) - (skew * skew) / (12 * variance);
  // The masses are so smooth that two or three to a standard deviation give the sum of all.
  const deviation = Math.sqrt(variance);
  const stride = Math.floor(deviation / 2);
  const peak = lnMass(mode, a, b);
  let total = 0;
  let surprise = 0;
  for (let k = mode - Math.floor(10.5 * deviation); k < mode + 10.5 * deviation; k += stride) {
    const drop = peak - lnMass(k, a, b);
    const weight = Math.exp(-drop);
    total += weight;
    surprise += weight * drop;
  }
  return surprise / total - peak;
}
