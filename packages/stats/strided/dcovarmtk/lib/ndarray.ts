import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { checkVector } from '@numlet/base-strided';
import { productsFloat64 } from '@numlet/base-sums';

export const addon = /* @__PURE__ */ new Addon<{ ndarray: typeof run }>(
  import.meta,
  '@numlet/stats-strided-dcovarmtk',
  128,
);

/** The routine, on arguments that have been checked. */
export function run(
  N: number,
  correction: number,
  meanX: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  meanY: number,
  y: Float64Array,
  strideY: number,
  offsetY: number,
): number {
  if (!(N > 0 && N > correction)) return NaN;
  const kernels = addon.pick(N);
  if (kernels) return kernels.ndarray(N, correction, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY);
  return productsFloat64(N, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY, N - correction);
}

/** Like the main form, with an offset after each stride. */
export function ndarray(
  N: number,
  correction: number,
  meanX: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  meanY: number,
  y: Float64Array,
  strideY: number,
  offsetY: number,
): number {
  checkNumber('dcovarmtk', 'correction', correction);
  checkNumber('dcovarmtk', 'meanX', meanX);
  checkFloat64Array('dcovarmtk', 'x', x);
  checkNumber('dcovarmtk', 'meanY', meanY);
  checkFloat64Array('dcovarmtk', 'y', y);
  checkVector('dcovarmtk', 'x', x.length, N, strideX, offsetX);
  checkVector('dcovarmtk', 'y', y.length, N, strideY, offsetY);
  return run(N, correction, meanX, x, strideX, offsetX, meanY, y, strideY, offsetY);
}
