import { checkFloat64Array } from '@numlet/base-check';
import { checkVector } from '@numlet/base-strided';
import { copyTyped } from '@numlet/base-vectors';

/** Like the main form, with an offset after each stride. */
export function ndarray<Y extends Float64Array>(
  N: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  checkFloat64Array('dcopy', 'x', x);
  checkVector('dcopy', 'x', x.length, N, strideX, offsetX);
  checkFloat64Array('dcopy', 'y', y);
  checkVector('dcopy', 'y', y.length, N, strideY, offsetY);
  copyTyped(N, x, strideX, offsetX, y, strideY, offsetY);
  return y;
}
