import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { checkVector } from '@numlet/base-strided';
import { fillTyped } from '@numlet/base-vectors';

/** Like the main form, with an offset after the stride. */
export function ndarray<X extends Float64Array>(N: number, alpha: number, x: X, strideX: number, offsetX: number): X {
  checkNumber('dfill', 'alpha', alpha);
  checkFloat64Array('dfill', 'x', x);
  checkVector('dfill', 'x', x.length, N, strideX, offsetX);
  fillTyped(N, alpha, x, strideX, offsetX);
  return x;
}
