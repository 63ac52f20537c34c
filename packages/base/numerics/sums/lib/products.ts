import { productTerm, sumTerms } from './terms.js';
import { lost, SMALL } from './two-sum.js';

/**
 * The sum of (x - meanX)(y - meanY) over `divisor`. Every product is rounded anyway, so runs of 8 are added plainly,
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
  const mx = +meanX;
  const my = +meanY;
  let total = 0;
  let error = 0;
  let ix = offsetX - strideX;
  let iy = offsetY - strideY;
  let n = N - 8;
  for (; n >= 0; n -= 8) {
    let run = ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
    run += ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
    run += ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
    run += ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
    run += ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
    run += ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
    run += ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
    run += ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
    error += lost(total, run, (total += run));
  }
  let rest = 0;
  for (n += 8; n > 0; n--) rest += ((x[(ix += strideX)] ?? NaN) - mx) * ((y[(iy += strideY)] ?? NaN) - my);
  const result = (total + (error + rest)) / divisor;
  if (Number.isFinite(result)) return result;
  return sumTerms(N, productTerm(meanX, x, strideX, offsetX, meanY, y, strideY, offsetY), divisor, SMALL);
}
