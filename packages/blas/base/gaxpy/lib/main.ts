import { checkNumber } from '@numlet/base-check';
import {
  type AccessorArray,
  type Collection,
  checkCollection,
  checkStrided,
  type IndexedArray,
} from '@numlet/base-strided';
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
  checkCollection('gaxpy', 'x', x);
  checkCollection('gaxpy', 'y', y);
  const offsetX = checkStrided('gaxpy', 'x', x.length, N, strideX);
  const offsetY = checkStrided('gaxpy', 'y', y.length, N, strideY);
  return run(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
}
