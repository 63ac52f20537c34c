import { startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Adds a number to each element of a float64 vector, in place. */
export function dapx<X extends Float64Array>(N: number, alpha: number, x: X, strideX: number): X {
  return ndarray(N, alpha, x, strideX, startOf(N, strideX));
}
