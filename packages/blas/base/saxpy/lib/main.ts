import { checkFloat32Array, checkNumber } from '@numlet/base-check';
import { checkStrided } from '@numlet/base-strided';
import { run } from './ndarray.js';

/** Adds `alpha` times `x` to `y`, and returns `y`. */
export function saxpy<Y extends Float32Array>(
  N: number,
  alpha: number,
  x: Float32Array,
  strideX: number,
  y: Y,
  strideY: number,
): Y {
  checkNumber('saxpy', 'alpha', alpha);
  checkFloat32Array('saxpy', 'x', x);
  checkFloat32Array('saxpy', 'y', y);
  const offsetX = checkStrided('saxpy', 'x', x.length, N, strideX);
  const offsetY = checkStrided('saxpy', 'y', y.length, N, strideY);
  return run(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
}
