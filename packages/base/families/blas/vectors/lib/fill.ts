import type { IndexedArray } from '@numlet/base-strided';

export function fill(N: number, value: unknown, x: IndexedArray<unknown>, stride: number, offset: number): void {
  let ix = offset - stride;
  let n = N;
  for (; n >= 4; n -= 4) {
    x[(ix += stride)] = value;
    x[(ix += stride)] = value;
    x[(ix += stride)] = value;
    x[(ix += stride)] = value;
  }
  for (; n > 0; n--) x[(ix += stride)] = value;
}
