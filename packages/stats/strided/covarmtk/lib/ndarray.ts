import { checkNumber, isFloat64Array } from '@numlet/base-check';
import { type Collection, checkVector, lengthOf } from '@numlet/base-strided';
import { productsGeneric } from '@numlet/base-sums';
import dcovarmtk from '@numlet/stats-strided-dcovarmtk';

/** The routine, on arguments that have been checked. */
export function run(
  N: number,
  correction: number,
  meanX: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  meanY: number,
  y: Collection<number>,
  strideY: number,
  offsetY: number,
): number {
  if (!(N > 0 && N > correction)) return NaN;
  if (isFloat64Array(x) && isFloat64Array(y))
    return dcovarmtk.ndarray(N, correction, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY);
  return productsGeneric(N, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY, N - correction, 'covarmtk');
}

/** Like the main form, with an offset after each stride. */
export function ndarray(
  N: number,
  correction: number,
  meanX: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  meanY: number,
  y: Collection<number>,
  strideY: number,
  offsetY: number,
): number {
  checkNumber('covarmtk', 'correction', correction);
  checkNumber('covarmtk', 'meanX', meanX);
  const lengthX = lengthOf('covarmtk', 'x', x);
  checkNumber('covarmtk', 'meanY', meanY);
  const lengthY = lengthOf('covarmtk', 'y', y);
  checkVector('covarmtk', 'x', lengthX, N, strideX, offsetX);
  checkVector('covarmtk', 'y', lengthY, N, strideY, offsetY);
  return run(N, correction, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY);
}
