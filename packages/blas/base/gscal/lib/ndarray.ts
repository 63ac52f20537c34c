import { checkNumber, isFloat64Array } from '@numlet/base-check';
import {
  type AccessorArray,
  accessorsOf,
  checkVector,
  type IndexedArray,
  isAccessorArray,
  lengthOf,
} from '@numlet/base-strided';
import dscal from '@numlet/blas-base-dscal';
import { scale as scaleArray } from './generated/loop.array.js';
import { scale as scaleOther } from './loop.js';

/** Like the main form, with an offset after the stride. */
export function ndarray<X extends IndexedArray<number> | AccessorArray<number>>(
  N: number,
  alpha: number,
  x: X,
  strideX: number,
  offsetX: number,
): X {
  checkNumber('gscal', 'alpha', alpha);
  checkVector('gscal', 'x', lengthOf('gscal', 'x', x), N, strideX, offsetX);
  if (alpha === 1) return x;
  if (isFloat64Array(x)) dscal.ndarray(N, alpha, x, strideX, offsetX);
  else if (isAccessorArray(x)) {
    const target = accessorsOf<number>(x);
    for (let i = 0, ix = offsetX; i < N; i++, ix += strideX) target.set((target.get(ix) ?? NaN) * alpha, ix);
  } else (Array.isArray(x) ? scaleArray : scaleOther)(N, alpha, x as IndexedArray<number>, strideX, offsetX);
  return x;
}
