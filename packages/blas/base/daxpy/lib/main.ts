import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { checkStrided } from '@numlet/base-strided';
import { run } from './ndarray.js';

/** Adds `alpha` times `x` to `y`, and returns `y`. */
export function daxpy<Y extends Float64Array>(
  N: number,
  alpha: number,
  x: Float64Array,
  strideX: number,
  y: Y,
  strideY: number,
): Y {
  checkNumber('daxpy', 'alpha', alpha);
  checkFloat64Array('daxpy', 'x', x);
  checkFloat64Array('daxpy', 'y', y);
  // The usual call. Without the general checks, V8 can inline the whole of it.
  if (strideX === 1 && strideY === 1 && Number.isInteger(N) && N <= x.length && N <= y.length)
    return run(N, alpha, x, 1, 0, y, 1, 0);
  const offsetX = checkStrided('daxpy', 'x', x.length, N, strideX);
  const offsetY = checkStrided('daxpy', 'y', y.length, N, strideY);
  return run(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
}
