import { checkFloat64Array } from '@numlet/base-check';
import type { NancountKernels } from '@numlet/base-nancount';
import { Addon } from '@numlet/base-native';
import { checkVector } from '@numlet/base-strided';

export const addon = /* @__PURE__ */ new Addon<NancountKernels>(import.meta, '@numlet/blas-ext-base-dnancount', 192);

/** Counts over checked arguments. */
export function count(N: number, x: Float64Array, stride: number, offset: number): number {
  if (N <= 0) return 0;
  const kernels = addon.pick(N);
  if (kernels) return kernels.ndarray(N, x, stride, offset);
  let total = 0;
  let left = N - 4;
  let i = offset - stride;
  // Only NaN fails this comparison, and unlike `x === x` it compiles to no branch.
  for (; left >= 0; left -= 4) {
    total += +(x[(i += stride)] <= Infinity) + +(x[(i += stride)] <= Infinity);
    total += +(x[(i += stride)] <= Infinity) + +(x[(i += stride)] <= Infinity);
  }
  for (left += 4; left > 0; left--) total += +(x[(i += stride)] <= Infinity);
  return total;
}

/** Like the main form, starting at `offsetX`. */
export function ndarray(N: number, x: Float64Array, strideX: number, offsetX: number): number {
  checkFloat64Array('dnancount', 'x', x);
  checkVector('dnancount', 'x', x.length, N, strideX, offsetX);
  return count(N, x, strideX, offsetX);
}
