import { type Collection, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Joins the elements of an array-like into a string. */
export function gjoin(N: number, separator: string, x: Collection<unknown>, strideX: number): string {
  return ndarray(N, separator, x, strideX, startOf(N, strideX));
}
