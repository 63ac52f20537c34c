import type { Complex128ArrayLike } from '@numlet/base-reinterpret';
import { checkStrided } from '@numlet/base-strided';
import { count, partsOf } from './ndarray.js';

/** How many of the `N` elements of `x` have no NaN part. The stride counts complex elements. */
export function znancount(N: number, x: Complex128ArrayLike, strideX: number): number {
  const parts = partsOf(x);
  return count(N, parts, strideX, checkStrided('znancount', 'x', parts.length / 2, N, strideX));
}
