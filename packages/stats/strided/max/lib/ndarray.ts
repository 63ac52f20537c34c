import { type Collection, checkVector, lengthOf } from '@numlet/base-strided';
import { extremeGeneric } from '@numlet/base-vectors';

/** Like the main form, with an offset after the stride. */
export function ndarray(N: number, x: Collection<number>, strideX: number, offsetX: number): number {
  checkVector('max', 'x', lengthOf('max', 'x', x), N, strideX, offsetX);
  return extremeGeneric('max', 1, N, x, strideX, offsetX);
}
