import { type AccessorArray, type Collection, checkVector, type IndexedArray, lengthOf } from '@numlet/base-strided';
import { runningGeneric } from '@numlet/base-vectors';

/** Like the main form, with an offset after each stride. */
export function ndarray<Y extends IndexedArray<number> | AccessorArray<number>>(
  N: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  checkVector('cumin', 'x', lengthOf('cumin', 'x', x), N, strideX, offsetX);
  checkVector('cumin', 'y', lengthOf('cumin', 'y', y), N, strideY, offsetY);
  runningGeneric('cumin', -1, N, x, strideX, offsetX, y, strideY, offsetY);
  return y;
}
