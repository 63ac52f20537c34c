import { axpyArray, axpyOther } from '@numlet/base-axpy';
import { checkNumber, isFloat32Array, isFloat64Array } from '@numlet/base-check';
import { exactNumbers } from '@numlet/base-input';
import {
  type AccessorArray,
  type Collection,
  checkVector,
  type IndexedArray,
  isAccessorArray,
  lengthOf,
} from '@numlet/base-strided';
import daxpy from '@numlet/blas-base-daxpy';
import saxpy from '@numlet/blas-base-saxpy';
import { accessors } from './accessors.js';

/** The routine, on arguments that have been checked. */
export function run<Y extends IndexedArray<number> | AccessorArray<number>>(
  N: number,
  alpha: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  if (N <= 0 || alpha === 0) return y;
  if (isFloat64Array(x) && isFloat64Array(y)) daxpy.ndarray(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  else if (isFloat32Array(x) && isFloat32Array(y)) saxpy.ndarray(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  else if (isAccessorArray(x) || isAccessorArray(y)) accessors(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  else if (Array.isArray(x) && Array.isArray(y)) axpyArray(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  else
    axpyOther(N, alpha, exactNumbers('gaxpy', 'x', x), strideX, offsetX, y as IndexedArray<number>, strideY, offsetY);
  return y;
}

/** Like the main form, with an offset after each stride. */
export function ndarray<Y extends IndexedArray<number> | AccessorArray<number>>(
  N: number,
  alpha: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  checkNumber('gaxpy', 'alpha', alpha);
  const lengthX = lengthOf('gaxpy', 'x', x);
  const lengthY = lengthOf('gaxpy', 'y', y);
  checkVector('gaxpy', 'x', lengthX, N, strideX, offsetX);
  checkVector('gaxpy', 'y', lengthY, N, strideY, offsetY);
  return run(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
}
