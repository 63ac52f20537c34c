import { checkFloat64Array } from '@numlet/base-check';
import { checkStrided } from '@numlet/base-strided';
import { count } from './ndarray.js';

/** How many of the `N` elements of `x` are not NaN. */
export function dnancount(N: number, x: Float64Array, strideX: number): number {
  checkFloat64Array('dnancount', 'x', x);
  return count(N, x, strideX, checkStrided('dnancount', 'x', x.length, N, strideX));
}
