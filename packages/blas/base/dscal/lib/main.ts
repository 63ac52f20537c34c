import { startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Multiplies N elements of `x` by `alpha`, and returns `x`. */
export function dscal<X extends Float64Array>(N: number, alpha: number, x: X, strideX: number): X {
  return ndarray(N, alpha, x, strideX, startOf(N, strideX));
}
