import type { FloatDType } from '@numlet/base-ndarray';
import type { Block } from '@numlet/base-traverse';

export function real(M: number, N: number, y: Block<FloatDType>, x: Block<FloatDType>): void {
  const { data: X, stride2: sx } = x;
  const { data: Y, stride2: sy } = y;
  for (let i = 0; i < M; i++) {
    let ix = x.offset + i * x.stride1 - sx;
    let iy = y.offset + i * y.stride1 - sy;
    let n = N;
    for (; n >= 4; n -= 4) {
      Y[(iy += sy)] = Math.abs(X[(ix += sx)]);
      Y[(iy += sy)] = Math.abs(X[(ix += sx)]);
      Y[(iy += sy)] = Math.abs(X[(ix += sx)]);
      Y[(iy += sy)] = Math.abs(X[(ix += sx)]);
    }
    for (; n > 0; n--) Y[(iy += sy)] = Math.abs(X[(ix += sx)]);
  }
}
