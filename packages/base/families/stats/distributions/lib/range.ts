// The range of r standard normal values, and the largest of several such ranges.
import { deviate, erf, LN_SQRT_2PI } from '@numlet/base-special';
import { standardTail } from './dists/normal.js';
import { tailOfHazard } from './hazard.js';
import { strip } from './mills.js';
import { lnIntegral } from './quadrature.js';

/** The logarithm of the normal probability between z - w and z. */
function lnWindow(z: number, w: number): number {
  if (z <= 0 || z >= w) {
    const near = z <= 0 ? -z : z - w;
    return Math.log(strip(near, w)) - 0.5 * near * near - LN_SQRT_2PI;
  }
  if (w < 2) return Math.log(0.5 * (erf(z * Math.SQRT1_2) + erf((w - z) * Math.SQRT1_2)));
  return Math.log1p(-standardTail(z, true, false) - standardTail(w - z, true, false));
}

/** One value is z, and the others are less than w below it. A constant factor is left out. */
function lnAllWithin(z: number, w: number, others: number, _: number): number {
  return others * lnWindow(z, w) - 0.5 * z * z;
}

/** One value is z, and the others are below it, some by more than w. The same factor is left out. */
function lnSomeBeyond(z: number, w: number, others: number, _: number): number {
  const small = standardTail(Math.abs(z), true, false);
  const share = standardTail(z - w, false, false) / (z > 0 ? 1 - small : small);
  const lnBelow = z > 0 ? Math.log1p(-small) : Math.log(small);
  return others * lnBelow + Math.log(-Math.expm1(others * Math.log1p(-share))) - 0.5 * z * z;
}

/** Twice the median of the largest value, which is near the median of the range. */
export const middleRange = (r: number): number => -2 * deviate(-Math.expm1(-Math.LN2 / r));

/** The logarithm of one tail of the range: the upper one if w is above `middleRange`. */
function lnSmallerTail(lnW: number, r: number, upper: boolean): number {
  const w = Math.exp(lnW);
  const lnR = Math.log(r);
  if (upper) {
    // So far out, no two pairs are that far apart at once.
    if (r === 2 || w * w > 12 * (40 + lnR)) return lnR + Math.log(r - 1) + standardTail(w * Math.SQRT1_2, true, true);
    return lnR - LN_SQRT_2PI + lnIntegral(lnSomeBeyond, 0.5 * w, 1, w, r - 1, 0);
  }
  // The density is flat across so narrow a window.
  if (w * w * r < 1e-16) return 0.5 * lnR + (r - 1) * (lnW - LN_SQRT_2PI);
  if (r === 2) return Math.log(erf(0.5 * w));
  return lnR - LN_SQRT_2PI + lnIntegral(lnAllWithin, 0.5 * w, 2 / Math.sqrt(r), w, r - 1, 0);
}

/** A prime, so that the multiples of a power of 2 fall in different slots. */
const SLOTS = 1021;

/** ln w, r and the tail, for the points that were last asked for. A quantile or an array asks for the same ones again. */
const remembered = /* @__PURE__ */ new Float64Array(3 * SLOTS);

/** The logarithm of a tail of the largest of `count` ranges, at w = e^lnW. `lnMiddle` is that of `middleRange`. */
export function lnRangeTail(lnW: number, r: number, count: number, lnMiddle: number, upper: boolean): number {
  const isAbove = lnW > lnMiddle;
  const key = Math.floor((lnW + 4096) * 2 ** 30);
  const slot = key > 0 && key < 2 ** 50 ? 3 * (key - SLOTS * Math.floor(key / SLOTS)) : 0;
  if (remembered[slot] !== lnW || remembered[slot + 1] !== r) {
    remembered[slot + 2] = Math.min(lnSmallerTail(lnW, r, isAbove), 0);
    remembered[slot] = lnW;
    remembered[slot + 1] = r;
  }
  const lnTail = remembered[slot + 2];
  if (count === 1 && isAbove === upper) return lnTail;
  if (isAbove && upper && lnTail < -600) return Math.min(lnTail + Math.log(count), 0);
  return tailOfHazard(-count * (isAbove ? Math.log1p(-Math.exp(lnTail)) : lnTail), !upper, true);
}
