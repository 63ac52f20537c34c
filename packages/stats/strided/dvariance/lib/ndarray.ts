import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { checkVector } from '@numlet/base-strided';
import { distinct, varianceFloat64 } from '@numlet/base-sums';

export const addon = /* @__PURE__ */ new Addon<{ ndarray: typeof run }>(
  import.meta,
  '@numlet/stats-strided-dvariance',
  128,
);

/** The routine, on arguments that have been checked. */
export function run(N: number, correction: number, x: Float64Array, strideX: number, offsetX: number): number {
  if (!(N > 0 && N > correction)) return NaN;
  if (strideX === 0) return x[offsetX] - x[offsetX];
  const kernels = addon.pick(N);
  return kernels
    ? kernels.ndarray(N, correction, x, strideX, offsetX)
    : varianceFloat64(N, x, strideX, offsetX, N - correction, 1);
}

/** Like the main form, with an offset after each stride. */
export function ndarray(N: number, correction: number, x: Float64Array, strideX: number, offsetX: number): number {
  checkNumber('dvariance', 'correction', correction);
  checkFloat64Array('dvariance', 'x', x);
  checkVector('dvariance', 'x', x.length, distinct(N, strideX), strideX, offsetX);
  return run(N, correction, x, strideX, offsetX);
}
