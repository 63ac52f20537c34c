import { type AccessorArray, type IndexedArray, startOf } from '@numlet/base-strided';
import { type Filler, ndarray } from './ndarray.js';

/** Fills the elements of an array-like with the results of a callback. */
export function gfillBy<X extends IndexedArray<unknown> | AccessorArray<unknown>, This = undefined>(
  N: number,
  x: X,
  strideX: number,
  callback: Filler<X, This>,
  thisArg?: This,
): X {
  return ndarray(N, x, strideX, startOf(N, strideX), callback, thisArg);
}
