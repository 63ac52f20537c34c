import { type AccessorArray, type Collection, type IndexedArray, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Writes the running maximum of an array-like to another. */
export function cumax<Y extends IndexedArray<number> | AccessorArray<number>>(
  N: number,
  x: Collection<number>,
  strideX: number,
  y: Y,
  strideY: number,
): Y {
  return ndarray(N, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
}
