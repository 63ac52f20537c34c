import { isFloat64Array } from '@numlet/base-check';
import { type Collection, checkVector, lengthOf } from '@numlet/base-strided';
import { productsGeneric } from '@numlet/base-sums';
import ddot from '@numlet/blas-base-ddot';

/** The routine, on arguments that have been checked. */
export function run(
  N: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  y: Collection<number>,
  strideY: number,
  offsetY: number,
): number {
  if (isFloat64Array(x) && isFloat64Array(y)) return ddot.ndarray(N, x, strideX, offsetX, y, strideY, offsetY);
  return N > 0 ? productsGeneric(N, 0, x, strideX, offsetX, 0, y, strideY, offsetY, 1) : 0;
}

/** Like the main form, with an offset after each stride. */
export function ndarray(
  N: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  y: Collection<number>,
  strideY: number,
  offsetY: number,
): number {
  const lengthX = lengthOf('gdot', 'x', x);
  const lengthY = lengthOf('gdot', 'y', y);
  checkVector('gdot', 'x', lengthX, N, strideX, offsetX);
  checkVector('gdot', 'y', lengthY, N, strideY, offsetY);
  return run(N, x, strideX, offsetX, y, strideY, offsetY);
}
