import { scaleOfValue, Total } from '@numlet/base-incr/internal';

/** The sums of squares and of products of two variables' deviations, each variable times its scale. */
export interface PairSums {
  count: number;
  xx: number;
  yy: number;
  xy: number;
  scaleX: number;
  scaleY: number;
}

/** Sums are plain over this many elements, and compensated beyond. */
const RUN = 128;

/** The sums of N pairs, or with `skipNaN` of those that have no NaN. The scales are found here. */
// biome-ignore format: the two operands, side by side
export function pairSums(
  N: number,
  x: Float64Array, strideX: number, offsetX: number,
  y: Float64Array, strideY: number, offsetY: number,
  skipNaN: boolean, scaleX = 1, scaleY = 1,
): PairSums {
  let count = 0;
  let pivotX = 0;
  let pivotY = 0;
  let shiftX = 0;
  let shiftY = 0;
  let largestX = 0;
  let largestY = 0;
  for (let n = N, ix = offsetX - strideX, iy = offsetY - strideY; n > 0; n--) {
    const a = x[(ix += strideX)] * scaleX;
    const b = y[(iy += strideY)] * scaleY;
    if (skipNaN && (Number.isNaN(a) || Number.isNaN(b))) continue;
    if (count++ === 0) {
      pivotX = a;
      pivotY = b;
    }
    shiftX += a - pivotX;
    shiftY += b - pivotY;
    if (Math.abs(a) > largestX) largestX = Math.abs(a);
    if (Math.abs(b) > largestY) largestY = Math.abs(b);
  }
  const [fitX, fitY] = [scaleOfValue(largestX), scaleOfValue(largestY)];
  if (scaleX === 1 && scaleY === 1 && (fitX !== 1 || fitY !== 1)) {
    return pairSums(N, x, strideX, offsetX, y, strideY, offsetY, skipNaN, fitX, fitY);
  }
  pivotX += shiftX / count;
  pivotY += shiftY / count;
  const [xx, yy, xy] = [new Total(), new Total(), new Total()];
  let linearX = 0;
  let linearY = 0;
  for (let left = N, ix = offsetX - strideX, iy = offsetY - strideY; left > 0; left -= RUN) {
    let squaresX = 0;
    let squaresY = 0;
    let products = 0;
    for (let n = Math.min(left, RUN); n > 0; n--) {
      const a = x[(ix += strideX)];
      const b = y[(iy += strideY)];
      if (skipNaN && (Number.isNaN(a) || Number.isNaN(b))) continue;
      const dx = a * scaleX - pivotX;
      const dy = b * scaleY - pivotY;
      linearX += dx;
      linearY += dy;
      squaresX += dx * dx;
      squaresY += dy * dy;
      products += dx * dy;
    }
    xx.add(squaresX);
    yy.add(squaresY);
    xy.add(products);
  }
  // The sums are about pivots that are only near the means, so they are corrected to the means.
  return {
    count,
    xx: xx.value() - (linearX / count) * linearX,
    yy: yy.value() - (linearY / count) * linearY,
    xy: xy.value() - (linearX / count) * linearY,
    scaleX,
    scaleY,
  };
}
