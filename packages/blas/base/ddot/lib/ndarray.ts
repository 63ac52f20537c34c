import { checkFloat64Array } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { checkVector } from '@numlet/base-strided';
import { dotInStep, productsFloat64 } from '@numlet/base-sums';

export const addon = /* @__PURE__ */ new Addon<{ ndarray: typeof run }>(import.meta, '@numlet/blas-base-ddot', 192);

/** The routine, on arguments that have been checked. */
export function run(
  N: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  y: Float64Array,
  strideY: number,
  offsetY: number,
): number {
  const kernels = N > 0 && addon.pick(N);
  if (kernels) return kernels.ndarray(N, x, strideX, offsetX, y, strideY, offsetY);
  if (strideX === strideY && offsetX === offsetY) {
    const result = dotInStep(N, x, y, strideX, offsetX);
    if (Number.isFinite(result)) return result;
  }
  return productsFloat64(N, 0, x, strideX, offsetX, 0, y, strideY, offsetY, 1);
}

/** Like the main form, with an offset after each stride. */
export function ndarray(
  N: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  y: Float64Array,
  strideY: number,
  offsetY: number,
): number {
  checkFloat64Array('ddot', 'x', x);
  checkFloat64Array('ddot', 'y', y);
  checkVector('ddot', 'x', x.length, N, strideX, offsetX);
  checkVector('ddot', 'y', y.length, N, strideY, offsetY);
  return run(N, x, strideX, offsetX, y, strideY, offsetY);
}
