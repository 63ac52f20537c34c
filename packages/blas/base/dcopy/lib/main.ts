import { startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Copies a float64 vector to another. */
export function dcopy<Y extends Float64Array>(N: number, x: Float64Array, strideX: number, y: Y, strideY: number): Y {
  return ndarray(N, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
}
