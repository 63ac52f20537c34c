import { startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** The minimum of a float64 vector. */
export function dmin(N: number, x: Float64Array, strideX: number): number {
  return ndarray(N, x, strideX, startOf(N, strideX));
}
