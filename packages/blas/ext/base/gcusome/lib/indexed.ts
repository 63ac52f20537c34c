import type { IndexedArray } from '@numlet/base-strided';

/** The position of the kth truthy element, or N if there are fewer. A k below 1 acts as 1. */
export function find(N: number, k: number, x: ArrayLike<unknown>, stride: number, offset: number): number {
  // Truths are subtracted, not branched on: a mask is seldom predictable.
  for (let i = 0, ix = offset, left = Math.max(k, 1); i < N; i++, ix += stride) {
    left -= +!!x[ix];
    if (left === 0) return i;
  }
  return N;
}

/** Writes false before the position `first`, and true from there on. A typed array turns them into 0 and 1. */
export function fill(N: number, first: number, out: IndexedArray<unknown>, stride: number, offset: number): void {
  // The built-in fill takes as long to call as a loop takes over some dozens of elements.
  if (N >= 96 && stride === 1 && ArrayBuffer.isView(out)) {
    (out as IndexedArray<unknown> as unknown[])
      .fill(false, offset, offset + first)
      .fill(true, offset + first, offset + N);
    return;
  }
  let i = 0;
  let io = offset;
  for (; i + 1 < first; i += 2, io += 2 * stride) {
    out[io] = false;
    out[io + stride] = false;
  }
  for (; i < first; i++, io += stride) out[io] = false;
  for (; i + 3 < N; i += 4, io += 4 * stride) {
    out[io] = true;
    out[io + stride] = true;
    out[io + 2 * stride] = true;
    out[io + 3 * stride] = true;
  }
  for (; i < N; i++, io += stride) out[io] = true;
}
