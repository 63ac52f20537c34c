import { SMALL } from './settle.js';
import { productTerm, sumTerms } from './terms.js';

/**
 * The sum of (x - meanX)(y - meanY) over `divisor`. Every product is rounded anyway, so runs of 16 are added plainly,
 * and only the runs' totals with compensation: the error does not grow with N.
 */
export function products(
  N: number,
  meanX: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  meanY: number,
  y: ArrayLike<number>,
  strideY: number,
  offsetY: number,
  divisor: number,
): number {
  let total = 0;
  let error = 0;
  let ix = offsetX;
  let iy = offsetY;
  for (let left = N; left > 0; left -= 32) {
    let even = 0;
    let odd = 0;
    let n = Math.min(left, 32);
    for (; n > 1; n -= 2) {
      even += (x[ix] - meanX) * (y[iy] - meanY);
      ix += strideX;
      iy += strideY;
      odd += (x[ix] - meanX) * (y[iy] - meanY);
      ix += strideX;
      iy += strideY;
    }
    if (n > 0) even += (x[ix] - meanX) * (y[iy] - meanY);
    const term = even + odd;
    const next = total + term;
    const added = next - total;
    error += total - (next - added) + (term - added);
    total = next;
  }
  const result = (total + error) / divisor;
  if (Number.isFinite(result)) return result;
  return sumTerms(N, productTerm(meanX, x, strideX, offsetX, meanY, y, strideY, offsetY), divisor, SMALL);
}
