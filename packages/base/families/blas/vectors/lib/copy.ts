import type { IndexedArray } from '@numlet/base-strided';

export function copy(
  N: number,
  x: ArrayLike<unknown>,
  strideX: number,
  offsetX: number,
  y: IndexedArray<unknown>,
  strideY: number,
  offsetY: number,
): void {
  for (let n = N, ix = offsetX - strideX, iy = offsetY - strideY; n > 0; n--) y[(iy += strideY)] = x[(ix += strideX)];
}
