import { checkNumber, typedArrayName } from '@numlet/base-check';
import {
  type AccessorArray,
  accessorsOf,
  checkVector,
  type ElementOf,
  type IndexedArray,
  isAccessorArray,
  lengthOf,
} from '@numlet/base-strided';
import { fillArray, fillOther, fillTyped } from '@numlet/base-vectors';

/** Like the main form, with an offset after the stride. */
export function ndarray<X extends IndexedArray<unknown> | AccessorArray<unknown>>(
  N: number,
  alpha: ElementOf<X>,
  x: X,
  strideX: number,
  offsetX: number,
): X {
  checkVector('gfill', 'x', lengthOf('gfill', 'x', x), N, strideX, offsetX);
  const kind = typedArrayName(x);
  if (kind) {
    // A typed array would store null as 0, and text as NaN.
    if (kind[0] !== 'B' && typeof alpha !== 'boolean') checkNumber('gfill', 'alpha', alpha);
    fillTyped(N, alpha as number, x as unknown as Float64Array, strideX, offsetX);
  } else if (isAccessorArray(x)) {
    const target = accessorsOf<unknown>(x);
    for (let i = 0; i < N; i++) target.set(alpha, offsetX + i * strideX);
  } else (Array.isArray(x) ? fillArray : fillOther)(N, alpha, x as IndexedArray<unknown>, strideX, offsetX);
  return x;
}
