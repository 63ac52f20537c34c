import type { IndexedArray } from '@numlet/base-strided';

export function reverse(N: number, x: IndexedArray<unknown>, stride: number, offset: number): void {
  for (let n = N, near = offset - stride, far = offset + N * stride; n > 1; n -= 2) {
    const value = x[(near += stride)];
    x[near] = x[(far -= stride)];
    x[far] = value;
  }
}
