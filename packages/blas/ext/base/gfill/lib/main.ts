import { type AccessorArray, type ElementOf, type IndexedArray, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Fills the elements of an array-like with a value. */
export function gfill<X extends IndexedArray<unknown> | AccessorArray<unknown>>(
  N: number,
  alpha: ElementOf<X>,
  x: X,
  strideX: number,
): X {
  return ndarray(N, alpha, x, strideX, startOf(N, strideX));
}
