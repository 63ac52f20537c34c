import type { IndexedArray } from '@numlet/base-strided';

type Cells = IndexedArray<unknown>;

export function copyRun(n: number, y: Cells, sy: number, iy: number, x: Cells, sx: number, ix: number): void {
  for (; n > 0; n--, iy += sy, ix += sx) y[iy] = x[ix];
}
