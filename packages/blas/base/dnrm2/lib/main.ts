import { startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** The square root of the sum of the squares of N elements. */
export function dnrm2(N: number, x: Float64Array, strideX: number): number {
  return ndarray(N, x, strideX, startOf(N, strideX));
}
