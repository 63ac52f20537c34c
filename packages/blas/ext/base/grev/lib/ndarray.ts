import { isFloat64Array } from '@numlet/base-check';
import {
  type AccessorArray,
  accessorsOf,
  checkVector,
  type IndexedArray,
  isAccessorArray,
  lengthOf,
} from '@numlet/base-strided';
import { reverse as reverseArray } from './generated/loop.array.js';
import { reverse as reverseFloat64 } from './generated/loop.float64.js';
import { reverse as reverseOther } from './loop.js';

/** Like the main form, with an offset after the stride. */
export function ndarray<X extends IndexedArray<unknown> | AccessorArray<unknown>>(
  N: number,
  x: X,
  strideX: number,
  offsetX: number,
): X {
  checkVector('grev', 'x', lengthOf('grev', 'x', x), N, strideX, offsetX);
  if (isFloat64Array(x)) reverseFloat64(N, x, strideX, offsetX);
  else if (isAccessorArray(x)) {
    const target = accessorsOf<unknown>(x);
    for (let n = N, near = offsetX, far = offsetX + (N - 1) * strideX; n > 1; n -= 2, near += strideX, far -= strideX) {
      const value = target.get(near);
      target.set(target.get(far), near);
      target.set(value, far);
    }
  } else (Array.isArray(x) ? reverseArray : reverseOther)(N, x as IndexedArray<unknown>, strideX, offsetX);
  return x;
}
