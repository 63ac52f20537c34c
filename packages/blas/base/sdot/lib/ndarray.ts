import { checkFloat32Array } from '@numlet/base-check';
import { checkVector } from '@numlet/base-strided';
import { productsGeneric } from '@numlet/base-sums';

/** Like the main form, with an offset after each stride. */
export function ndarray(
  N: number,
  x: Float32Array,
  strideX: number,
  offsetX: number,
  y: Float32Array,
  strideY: number,
  offsetY: number,
): number {
  checkFloat32Array('sdot', 'x', x);
  checkVector('sdot', 'x', x.length, N, strideX, offsetX);
  checkFloat32Array('sdot', 'y', y);
  checkVector('sdot', 'y', y.length, N, strideY, offsetY);
  return N > 0 ? Math.fround(productsGeneric(N, 0, x, strideX, offsetX, 0, y, strideY, offsetY, 1)) : 0;
}
