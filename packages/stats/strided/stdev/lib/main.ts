import { type Collection, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** The standard deviation of the elements of an array-like. */
export function stdev(N: number, correction: number, x: Collection<number>, strideX: number): number {
  return ndarray(N, correction, x, strideX, startOf(N, strideX));
}
