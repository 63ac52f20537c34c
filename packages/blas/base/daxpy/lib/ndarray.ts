import { type AxpyKernels, axpyFloat64 } from '@numlet/base-axpy';
import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { checkVector } from '@numlet/base-strided';

export const addon = /* @__PURE__ */ new Addon<AxpyKernels>(import.meta, '@numlet/blas-base-daxpy', 128);

/** The routine, on arguments that have been checked. */
export function run<Y extends Float64Array>(
  N: number,
  alpha: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  if (N <= 0 || alpha === 0) return y;
  const kernels = addon.pick(N);
  if (kernels) kernels.ndarray(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  else axpyFloat64(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  return y;
}

/** Like the main form, with an offset after each stride. */
export function ndarray<Y extends Float64Array>(
  N: number,
  alpha: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  checkNumber('daxpy', 'alpha', alpha);
  checkFloat64Array('daxpy', 'x', x);
  checkFloat64Array('daxpy', 'y', y);
  checkVector('daxpy', 'x', x.length, N, strideX, offsetX);
  checkVector('daxpy', 'y', y.length, N, strideY, offsetY);
  return run(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
}
