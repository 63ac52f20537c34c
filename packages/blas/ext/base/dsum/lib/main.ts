import { checkFloat64Array } from '@numlet/base-check';
import { checkStrided } from '@numlet/base-strided';
import { distinct } from '@numlet/base-sums';
import { run } from './ndarray.js';

/** The compensated sum of N elements of `x`. */
export function dsum(N: number, x: Float64Array, strideX: number): number {
  checkFloat64Array('dsum', 'x', x);
  const offsetX = checkStrided('dsum', 'x', x.length, distinct(N, strideX), strideX);
  return run(N, x, strideX, offsetX);
}
