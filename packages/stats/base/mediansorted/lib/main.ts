import { type Collection, checkCollection, checkStrided } from '@numlet/base-strided';
import { middle } from './ndarray.js';

/** The median of `N` elements of `x` that are in ascending or descending order; NaN if N <= 0. */
export function mediansorted(N: number, x: Collection<number>, strideX: number): number {
  checkCollection('mediansorted', 'x', x);
  return middle(N, x, strideX, checkStrided('mediansorted', 'x', x.length, N, strideX));
}
