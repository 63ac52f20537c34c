import { checkNumber } from '@numlet/base-check';
import { type Collection, checkVector, lengthOf } from '@numlet/base-strided';
import { distinct } from '@numlet/base-sums';
import { gather } from '@numlet/base-vectors';
import variance from '@numlet/stats-strided-variance';

/** Below this the squares of the deviations may have lost digits. */
const UNDERFLOW = 1e-290;

const SCALE = 2 ** 600;

/** Like the main form, with an offset after the stride. */
export function ndarray(
  N: number,
  correction: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
): number {
  checkNumber('stdev', 'correction', correction);
  checkVector('stdev', 'x', lengthOf('stdev', 'x', x), distinct(N, strideX), strideX, offsetX);
  const square = variance.ndarray(N, correction, x, strideX, offsetX);
  if (strideX === 0 || !(square < UNDERFLOW || square === Infinity)) return Math.sqrt(square);
  // The root may be in range though the variance is not. Only equal values can overflow as they are scaled up.
  const scale = square === Infinity ? 1 / SCALE : SCALE;
  const scaled = gather(N, x, strideX, offsetX).map((value) => value * scale);
  return Math.sqrt(variance(N, correction, scaled, 1) || 0) / scale;
}
