import { checkFloat64Array } from '@numlet/base-check';
import { checkStrided } from '@numlet/base-strided';
import { run } from './ndarray.js';

/** The sum of the products of the elements of `x` and `y`. */
export function ddot(N: number, x: Float64Array, strideX: number, y: Float64Array, strideY: number): number {
  checkFloat64Array('ddot', 'x', x);
  checkFloat64Array('ddot', 'y', y);
  // The usual call. Without the general checks, V8 can inline the whole of it.
  if (strideX === 1 && strideY === 1 && Number.isInteger(N) && N <= x.length && N <= y.length)
    return run(N, x, 1, 0, y, 1, 0);
  const offsetX = checkStrided('ddot', 'x', x.length, N, strideX);
  const offsetY = checkStrided('ddot', 'y', y.length, N, strideY);
  return run(N, x, strideX, offsetX, y, strideY, offsetY);
}
