import { type AxpyKernels, axpyFloat32 } from '@numlet/base-axpy';
import { checkFloat32Array, checkNumber } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { checkVector } from '@numlet/base-strided';

export const addon = /* @__PURE__ */ new Addon<AxpyKernels>(import.meta, '@numlet/blas-base-saxpy', 96);

/** The routine, on arguments that have been checked. */
export function run<Y extends Float32Array>(
  N: number,
  alpha: number,
  x: Float32Array,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  if (N <= 0 || alpha === 0) return y;
  const kernels = addon.pick(N);
  if (kernels) kernels.ndarray(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  else axpyFloat32(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  return y;
}

/** Like the main form, with an offset after each stride. */
export function ndarray<Y extends Float32Array>(
  N: number,
  alpha: number,
  x: Float32Array,
  strideX: number,
  offsetX: number,
  y: Y,
  strideY: number,
  offsetY: number,
): Y {
  checkNumber('saxpy', 'alpha', alpha);
  checkFloat32Array('saxpy', 'x', x);
  checkFloat32Array('saxpy', 'y', y);
  checkVector('saxpy', 'x', x.length, N, strideX, offsetX);
  checkVector('saxpy', 'y', y.length, N, strideY, offsetY);
  return run(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
}
