import { type Collection, checkStrided, lengthOf } from '@numlet/base-strided';
import { run } from './ndarray.js';

/** The sum of the products of the elements of `x` and `y`. */
export function gdot(
  N: number,
  x: Collection<number>,
  strideX: number,
  y: Collection<number>,
  strideY: number,
): number {
  const lengthX = lengthOf('gdot', 'x', x);
  const lengthY = lengthOf('gdot', 'y', y);
  const offsetX = checkStrided('gdot', 'x', lengthX, N, strideX);
  const offsetY = checkStrided('gdot', 'y', lengthY, N, strideY);
  return run(N, x, strideX, offsetX, y, strideY, offsetY);
}
