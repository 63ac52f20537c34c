import type { FloatDType } from '@numlet/base-ndarray';
import type { Block } from '@numlet/base-traverse';

export function real(M: number, N: number, y: Block<FloatDType>, x: Block<FloatDType>): void {
  const { data: X, stride2: sx } = x;
  const { data: Y, stride2: sy } = y;
  for (let i = 0; i < M; i++) {
    let ix = x.offset + i * x.stride1;
    let iy = y.offset + i * y.stride1;
    for (let j = 0; j < N; j++, ix += sx, iy += sy) Y[iy] = Math.log(X[ix]);
  }
}
