import { typedArrayName } from '@numlet/base-check';
import { exactNumbers } from '@numlet/base-input';
import {
  type AccessorArray,
  accessorsOf,
  type Collection,
  checkVector,
  type IndexedArray,
  isAccessorArray,
  lengthOf,
} from '@numlet/base-strided';
import { copyArray, copyOther, copyTyped } from '@numlet/base-vectors';

export type Target = IndexedArray<unknown> | AccessorArray<unknown>;

/** Like the main form, with an offset after each stride. */
export function ndarray<Y extends Target>(
  N: number,
  x: Collection<unknown>,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  checkVector('gcopy', 'x', lengthOf('gcopy', 'x', x), N, strideX, offsetX);
  checkVector('gcopy', 'y', lengthOf('gcopy', 'y', y), N, strideY, offsetY);
  const kind = typedArrayName(y);
  if (kind && typedArrayName(x)) {
    const source = kind[0] === 'B' ? x : exactNumbers('gcopy', 'x', x);
    copyTyped(N, source as Float64Array, strideX, offsetX, y as unknown as Float64Array, strideY, offsetY);
  } else if (kind || isAccessorArray(x) || isAccessorArray(y)) {
    const [from, to] = [accessorsOf(x), accessorsOf<unknown>(y)];
    // A typed array would store null as 0.
    const missing = kind?.[0] === 'F' ? NaN : undefined;
    for (let i = 0; i < N; i++) {
      const value = from.get(offsetX + i * strideX);
      to.set(value ?? missing ?? value, offsetY + i * strideY);
    }
  } else {
    (Array.isArray(x) && Array.isArray(y) ? copyArray : copyOther)(
      N,
      x,
      strideX,
      offsetX,
      y as IndexedArray<unknown>,
      strideY,
      offsetY,
    );
  }
  return y;
}
