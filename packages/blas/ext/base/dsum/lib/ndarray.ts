import { checkFloat64Array } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { checkVector } from '@numlet/base-strided';
import { distinct, sumFloat64 } from '@numlet/base-sums';

export const addon = /* @__PURE__ */ new Addon<{ ndarray: typeof run }>(import.meta, '@numlet/blas-ext-base-dsum', 192);

/** The routine, on arguments that have been checked. */
export function run(N: number, x: Float64Array, strideX: number, offsetX: number): number {
  if (N <= 0) return 0;
  if (strideX === 0) return N * x[offsetX];
  const kernels = addon.pick(N);
  return kernels ? kernels.ndarray(N, x, strideX, offsetX) : sumFloat64(N, x, strideX, offsetX, 1);
}

/** Like the main form, with an offset after each stride. */
export function ndarray(N: number, x: Float64Array, strideX: number, offsetX: number): number {
  checkFloat64Array('dsum', 'x', x);
  checkVector('dsum', 'x', x.length, distinct(N, strideX), strideX, offsetX);
  return run(N, x, strideX, offsetX);
}
