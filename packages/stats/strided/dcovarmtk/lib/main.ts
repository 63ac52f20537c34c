import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { checkStrided } from '@numlet/base-strided';
import { run } from './ndarray.js';

/** The covariance of `x` and `y` about known means, over N - `correction`. */
export function dcovarmtk(
  N: number,
  correction: number,
  meanX: number,
  x: Float64Array,
  strideX: number,
  meanY: number,
  y: Float64Array,
  strideY: number,
): number {
  checkNumber('dcovarmtk', 'correction', correction);
  checkNumber('dcovarmtk', 'meanX', meanX);
  checkFloat64Array('dcovarmtk', 'x', x);
  checkNumber('dcovarmtk', 'meanY', meanY);
  checkFloat64Array('dcovarmtk', 'y', y);
  const offsetX = checkStrided('dcovarmtk', 'x', x.length, N, strideX);
  const offsetY = checkStrided('dcovarmtk', 'y', y.length, N, strideY);
  return run(N, correction, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY);
}
