import { type Collection, checkStrided, lengthOf } from '@numlet/base-strided';
import { distinct } from '@numlet/base-sums';
import { run } from './ndarray.js';

/** The compensated sum of N elements of `x`. */
export function gsum(N: number, x: Collection<number>, strideX: number): number {
  const lengthX = lengthOf('gsum', 'x', x);
  const offsetX = checkStrided('gsum', 'x', lengthX, distinct(N, strideX), strideX);
  return run(N, x, strideX, offsetX);
}
