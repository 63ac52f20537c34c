import { checkFloat64Array } from '@numlet/base-check';
import { checkStrided } from '@numlet/base-strided';
import { distinct } from '@numlet/base-sums';
import { run } from './ndarray.js';

/** The mean of N elements of `x`. */
export function dmean(N: number, x: Float64Array, strideX: number): number {
  checkFloat64Array('dmean', 'x', x);
  const offsetX = checkStrided('dmean', 'x', x.length, distinct(N, strideX), strideX);
  return run(N, x, strideX, offsetX);
}
