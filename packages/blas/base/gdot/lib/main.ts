import { type Collection, checkCollection, checkStrided } from '@numlet/base-strided';
import { run } from './ndarray.js';

/** The sum of the products of the elements of `x` and `y`. */
export function gdot(
  N: number,
  x: Collection<number>,
  strideX: number,
  y: Collection<number>,
  strideY: number,
): number {
  checkCollection('gdot', 'x', x);
  checkCollection('gdot', 'y', y);
  const offsetX = checkStrided('gdot', 'x', x.length, N, strideX);
  const offsetY = checkStrided('gdot', 'y', y.length, N, strideY);
  return run(N, x, strideX, offsetX, y, strideY, offsetY);
}
