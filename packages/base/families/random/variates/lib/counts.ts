// What the Poisson and binomial draws share. Their masses take the saddle-point form of Loader, "Fast and accurate
// computation of binomial probabilities", 2000, in which nothing cancels however large the mean is.
import { lnOfNormal } from './portable.js';

/** Below this mean a draw is by inversion, and from it on by transformed rejection. */
export const LARGE_MEAN = 10;

/** By Bernstein's inequality a count exceeds this with a chance below e^-50. One that does is drawn again. */
export function greatestCount(mean: number): number {
  return Math.floor(mean + 10 * Math.sqrt(mean) + 34);
}

/** ln k! less Stirling's formula, for k from 1 to 15. */
const REMAINDERS = [
  0.08106146679532726, 0.0413406959554093, 0.02767792568499834, 0.020790672103765093, 0.016644691189821193,
  0.013876128823070748, 0.01189670994589177, 0.010411265261972096, 0.009255462182712733, 0.00833056343336287,
  0.007573675487951841, 0.00694284010720953, 0.006408994188004207, 0.0059513701127588475, 0.005554733551962801,
];

function remainder(k: number): number {
  if (k <= REMAINDERS.length) return REMAINDERS[k - 1];
  const r = 1 / k;
  const t = r * r;
  return r * (1 / 12 - t * (1 / 360 - t * (1 / 1260 - t * (1 / 1680 - t * (1 / 1188)))));
}

/**
 * The Poisson mass at k is e^-decay / sqrt(2 pi breadth(k)). `excess` is k - mean, which the caller knows better than
 * the subtraction would give it.
 */
export function decay(k: number, mean: number, excess: number): number {
  if (k === 0) return mean;
  const v = (0.5 * excess) / (mean + 0.5 * excess);
  if (Math.abs(v) > 0.03) return remainder(k) + (k * lnOfNormal(k / mean) - excess);
  const t = v * v;
  return remainder(k) + v * (excess + k * t * (2 / 3 + t * (2 / 5 + t * (2 / 7 + t * (2 / 9 + t * (2 / 11))))));
}

export function breadth(k: number): number {
  return k === 0 ? 1 / (2 * Math.PI) : k;
}
