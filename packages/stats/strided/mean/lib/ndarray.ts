import { isFloat64Array } from '@numlet/base-check';
import { exactNumbers, numberOf } from '@numlet/base-input';
import { accessorsOf, type Collection, checkVector, isAccessorArray, lengthOf } from '@numlet/base-strided';
import { distinct, sumArray, sumOther } from '@numlet/base-sums';
import { gather } from '@numlet/base-vectors';
import dmean from '@numlet/stats-strided-dmean';

/** Like the main form, with an offset after the stride. */
export function ndarray(N: number, x: Collection<number>, strideX: number, offsetX: number): number {
  checkVector('mean', 'x', lengthOf('mean', 'x', x), distinct(N, strideX), strideX, offsetX);
  if (isFloat64Array(x)) return dmean.ndarray(N, x, strideX, offsetX);
  if (N <= 0) return NaN;
  if (strideX === 0) return numberOf(accessorsOf(x).get(offsetX));
  if (Array.isArray(x)) return sumArray(N, x, strideX, offsetX, N);
  if (isAccessorArray(x)) return dmean(N, gather(N, x, strideX, offsetX), 1);
  return sumOther(N, exactNumbers('mean', 'x', x), strideX, offsetX, N);
}
