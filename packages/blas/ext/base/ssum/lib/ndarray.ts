import { checkFloat32Array } from '@numlet/base-check';
import { checkVector } from '@numlet/base-strided';
import { distinct, float32Kernels, sumFloat32 } from '@numlet/base-sums';

/** Like the main form, with an offset after the stride. */
export function ndarray(N: number, x: Float32Array, strideX: number, offsetX: number): number {
  checkFloat32Array('ssum', 'x', x);
  checkVector('ssum', 'x', x.length, distinct(N, strideX), strideX, offsetX);
  if (N <= 0) return 0;
  if (strideX === 0) return Math.fround(N * x[offsetX]);
  return Math.fround(float32Kernels.pick(N)?.sum(N, x, strideX, offsetX) ?? sumFloat32(N, x, strideX, offsetX, 1));
}
