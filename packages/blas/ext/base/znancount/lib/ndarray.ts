import { typeError } from '@numlet/base-check';
import type { NancountKernels } from '@numlet/base-nancount';
import { Addon } from '@numlet/base-native';
import { type Complex128ArrayLike, isComplex128Array, storageOf } from '@numlet/base-reinterpret';
import { checkVector } from '@numlet/base-strided';

export const addon = /* @__PURE__ */ new Addon<NancountKernels>(import.meta, '@numlet/blas-ext-base-znancount', 96);

export function partsOf(x: unknown): Float64Array {
  if (isComplex128Array(x)) return storageOf(x);
  throw typeError('znancount', 'x', 'a Complex128Array', x);
}

/** 1 if neither part is NaN. One comparison and no branch, as NaNs are seldom predictable. */
const present = (re: number, im: number): number => +(Math.abs(re) >= -Math.abs(im));

/** Counts over checked arguments. */
export function count(N: number, parts: Float64Array, stride: number, offset: number): number {
  if (N <= 0) return 0;
  const kernels = addon.pick(N);
  if (kernels) return kernels.ndarray(N, parts, stride, offset);
  const step = 2 * stride;
  let total = 0;
  let left = N;
  let i = 2 * offset;
  for (; left >= 2; left -= 2, i += 2 * step) {
    total += present(parts[i], parts[i + 1]) + present(parts[i + step], parts[i + step + 1]);
  }
  return left > 0 ? total + present(parts[i], parts[i + 1]) : total;
}

/** Like the main form, starting at the complex element `offsetX`. */
export function ndarray(N: number, x: Complex128ArrayLike, strideX: number, offsetX: number): number {
  const parts = partsOf(x);
  checkVector('znancount', 'x', parts.length / 2, N, strideX, offsetX);
  return count(N, parts, strideX, offsetX);
}
