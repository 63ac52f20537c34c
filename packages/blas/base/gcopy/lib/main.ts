import { type Collection, startOf } from '@numlet/base-strided';
import { ndarray, type Target } from './ndarray.js';

/** Copies N elements of `x` to `y`, one after another, and returns `y`. */
export function gcopy<Y extends Target>(N: number, x: Collection<unknown>, strideX: number, y: Y, strideY: number): Y {
  return ndarray(N, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
}
