import type { IndexedArray } from '@numlet/base-strided';

export function scale(N: number, alpha: number, x: IndexedArray<number>, stride: number, offset: number): void {
  const a = +alpha;
  let i = offset - stride;
  let n = N;
  for (; n >= 4; n -= 4) {
    x[(i += stride)] = (x[i] ?? NaN) * a;
    x[(i += stride)] = (x[i] ?? NaN) * a;
    x[(i += stride)] = (x[i] ?? NaN) * a;
    x[(i += stride)] = (x[i] ?? NaN) * a;
  }
  for (; n > 0; n--) x[(i += stride)] = (x[i] ?? NaN) * a;
}
