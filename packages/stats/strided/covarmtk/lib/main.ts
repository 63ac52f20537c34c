import { checkNumber } from '@numlet/base-check';
import { type Collection, checkStrided, lengthOf } from '@numlet/base-strided';
import { run } from './ndarray.js';

/** The covariance of `x` and `y` about known means, over N - `correction`. */
export function covarmtk(
  N: number,
  correction: number,
  meanX: number,
  x: Collection<number>,
  strideX: number,
  meanY: number,
  y: Collection<number>,
  strideY: number,
): number {
  checkNumber('covarmtk', 'correction', correction);
  checkNumber('covarmtk', 'meanX', meanX);
  const lengthX = lengthOf('covarmtk', 'x', x);
  checkNumber('covarmtk', 'meanY', meanY);
  const lengthY = lengthOf('covarmtk', 'y', y);
  const offsetX = checkStrided('covarmtk', 'x', lengthX, N, strideX);
  const offsetY = checkStrided('covarmtk', 'y', lengthY, N, strideY);
  return run(N, correction, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY);
}
