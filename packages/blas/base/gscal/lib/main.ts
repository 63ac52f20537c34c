import { type AccessorArray, type IndexedArray, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Multiplies the elements of an array-like by a number, in place. */
export function gscal<X extends IndexedArray<number> | AccessorArray<number>>(
  N: number,
  alpha: number,
  x: X,
  strideX: number,
): X {
  return ndarray(N, alpha, x, strideX, startOf(N, strideX));
}
