import { checkFloat64Array } from '@numlet/base-check';
import { checkVector } from '@numlet/base-strided';
import { extremeFloat64 } from '@numlet/base-vectors';

/** Like the main form, with an offset after the stride. */
export function ndarray(N: number, x: Float64Array, strideX: number, offsetX: number): number {
  checkFloat64Array('dmin', 'x', x);
  checkVector('dmin', 'x', x.length, N, strideX, offsetX);
  return extremeFloat64(-1, N, x, strideX, offsetX);
}
