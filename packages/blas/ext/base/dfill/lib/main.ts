import { startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Fills a float64 vector with a number. */
export function dfill<X extends Float64Array>(N: number, alpha: number, x: X, strideX: number): X {
  return ndarray(N, alpha, x, strideX, startOf(N, strideX));
}
