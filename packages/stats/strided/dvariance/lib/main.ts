import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { checkStrided } from '@numlet/base-strided';
import { distinct } from '@numlet/base-sums';
import { run } from './ndarray.js';

/** The sum of the squared deviations of N elements from their mean, over N - `correction`. */
export function dvariance(N: number, correction: number, x: Float64Array, strideX: number): number {
  checkNumber('dvariance', 'correction', correction);
  checkFloat64Array('dvariance', 'x', x);
  const offsetX = checkStrided('dvariance', 'x', x.length, distinct(N, strideX), strideX);
  return run(N, correction, x, strideX, offsetX);
}
