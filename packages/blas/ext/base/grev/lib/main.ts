import { type AccessorArray, type IndexedArray, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Reverses the elements of an array-like, in place. */
export function grev<X extends IndexedArray<unknown> | AccessorArray<unknown>>(N: number, x: X, strideX: number): X {
  return ndarray(N, x, strideX, startOf(N, strideX));
}
