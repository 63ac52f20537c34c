import { accessorsOf, type Collection } from '@numlet/base-strided';

export function accessors(
  N: number,
  alpha: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  y: Collection<number>,
  strideY: number,
  offsetY: number,
): void {
  const xs = accessorsOf(x);
  const ys = accessorsOf(y);
  for (let i = 0, ix = offsetX, iy = offsetY; i < N; i++, ix += strideX, iy += strideY) {
    ys.set((ys.get(iy) ?? NaN) + alpha * (xs.get(ix) ?? NaN), iy);
  }
}
