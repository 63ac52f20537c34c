import { isFloat32Array, isFloat64Array } from '@numlet/base-check';
import { exactNumbers, numberOf } from '@numlet/base-input';
import { accessorsOf, type Collection, checkVector, isAccessorArray, lengthOf } from '@numlet/base-strided';
import { distinct, float32Kernels, sumArray, sumFloat32, sumOther } from '@numlet/base-sums';
import dsum from '@numlet/blas-ext-base-dsum';
import { accessors } from './accessors.js';

/** The routine, on arguments that have been checked. */
export function run(N: number, x: Collection<number>, strideX: number, offsetX: number): number {
  if (isFloat64Array(x)) return dsum.ndarray(N, x, strideX, offsetX);
  if (N <= 0) return 0;
  if (strideX === 0) return N * numberOf(accessorsOf(x).get(offsetX));
  if (isFloat32Array(x))
    return float32Kernels.pick(N)?.sum(N, x, strideX, offsetX) ?? sumFloat32(N, x, strideX, offsetX, 1);
  if (isAccessorArray(x)) return accessors(N, x, strideX, offsetX);
  return Array.isArray(x)
    ? sumArray(N, x, strideX, offsetX, 1)
    : sumOther(N, exactNumbers('gsum', 'x', x), strideX, offsetX, 1);
}

/** Like the main form, with an offset after each stride. */
export function ndarray(N: number, x: Collection<number>, strideX: number, offsetX: number): number {
  const lengthX = lengthOf('gsum', 'x', x);
  checkVector('gsum', 'x', lengthX, distinct(N, strideX), strideX, offsetX);
  return run(N, x, strideX, offsetX);
}
