import { checkNumber, isFloat64Array } from '@numlet/base-check';
import { exactNumbers } from '@numlet/base-input';
import { type Collection, checkVector, isAccessorArray, lengthOf } from '@numlet/base-strided';
import { distinct } from '@numlet/base-sums';
import { varianceArray, varianceOther } from '@numlet/base-sums/internal';
import { gather } from '@numlet/base-vectors';
import dvariance from '@numlet/stats-strided-dvariance';

/** Like the main form, with an offset after the stride. */
export function ndarray(
  N: number,
  correction: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
): number {
  checkNumber('variance', 'correction', correction);
  checkVector('variance', 'x', lengthOf('variance', 'x', x), distinct(N, strideX), strideX, offsetX);
  if (isFloat64Array(x)) return dvariance.ndarray(N, correction, x, strideX, offsetX);
  if (!(N > 0 && N > correction)) return NaN;
  if (strideX === 0) return dvariance(N, correction, gather(1, x, 0, offsetX), 0);
  if (Array.isArray(x)) return varianceArray(N, x, strideX, offsetX, N - correction, 1);
  if (isAccessorArray(x)) return dvariance(N, correction, gather(N, x, strideX, offsetX), 1);
  return varianceOther(N, exactNumbers('variance', 'x', x), strideX, offsetX, N - correction, 1);
}
