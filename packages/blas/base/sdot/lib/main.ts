import { startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** The dot product of two float32 vectors. */
export function sdot(N: number, x: Float32Array, strideX: number, y: Float32Array, strideY: number): number {
  return ndarray(N, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
}
