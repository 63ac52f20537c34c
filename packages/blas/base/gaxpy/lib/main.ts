import { checkNumber } from '@numlet/base-check';
import { type AccessorArray, type Collection, checkStrided, type IndexedArray, lengthOf } from '@numlet/base-strided';
import { run } from './ndarray.js';

/** Adds `alpha` times `x` to `y`, and returns `y`. */
export function gaxpy<Y extends IndexedArray<number> | AccessorArray<number>>(
  N: number,
  alpha: number,
  x: Collection<number>,
  strideX: number,
  y: Y,
  strideY: number,
): Y {
  checkNumber('gaxpy', 'alpha', alpha);
  const lengthX = lengthOf('gaxpy', 'x', x);
  const lengthY = lengthOf('gaxpy', 'y', y);
  const offsetX = checkStrided('gaxpy', 'x', lengthX, N, strideX);
  const offsetY = checkStrided('gaxpy', 'y', lengthY, N, strideY);
  return run(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
}
