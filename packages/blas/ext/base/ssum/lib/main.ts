import { startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** The compensated sum of a float32 vector. */
export function ssum(N: number, x: Float32Array, strideX: number): number {
  return ndarray(N, x, strideX, startOf(N, strideX));
}
