import { type Collection, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** The mean of the elements of an array-like. */
export function mean(N: number, x: Collection<number>, strideX: number): number {
  return ndarray(N, x, strideX, startOf(N, strideX));
}
