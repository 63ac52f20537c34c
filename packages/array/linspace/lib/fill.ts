import { complexOf } from '@numlet/base-complex';
import { type ComplexLike, isComplex64Array, isComplex128Array, storageOf } from '@numlet/base-reinterpret';
import { type AccessorArray, accessorsOf, type IndexedArray, isAccessorArray } from '@numlet/base-strided';
import { spacingScale, spacingStep } from '@numlet/base-vectors';

export interface Interval {
  start: ComplexLike;
  stop: ComplexLike;
  endpoint: boolean;
  /** The dtype that holds both bounds. */
  dtype: 'float64' | 'complex64' | 'complex128';
}

export type Output = IndexedArray<unknown> | AccessorArray<unknown>;

function space(
  N: number,
  a: number,
  b: number,
  endpoint: boolean,
  out: IndexedArray<unknown>,
  stride: number,
  offset: number,
): void {
  if (N === 0) return;
  const scale = spacingScale(a, b);
  const step = spacingStep(a, b, scale, endpoint ? N - 1 : N);
  const from = a / scale;
  out[offset] = a;
  for (let i = 1; i < N; i++) out[offset + i * stride] = (from + i * step) * scale;
  if (endpoint) out[offset + (N - 1) * stride] = b;
}

export function fill(out: Output, { start, stop, endpoint, dtype }: Interval): void {
  const N = out.length;
  if (dtype === 'float64' && !isAccessorArray(out)) {
    space(N, start.re, stop.re, endpoint, out, 1, 0);
    return;
  }
  const isPacked = isComplex128Array(out) || isComplex64Array(out);
  const parts = isPacked ? storageOf(out) : new Float64Array(2 * N);
  space(N, start.re, stop.re, endpoint, parts, 2, 0);
  space(N, start.im, stop.im, endpoint, parts, 2, 1);
  if (isPacked) return;
  const target = accessorsOf<unknown>(out);
  for (let i = 0; i < N; i++)
    target.set(dtype === 'float64' ? parts[2 * i] : complexOf(dtype, parts[2 * i], parts[2 * i + 1]), i);
}
