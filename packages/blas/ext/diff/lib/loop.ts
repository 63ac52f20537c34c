import type { FloatDType } from '@numlet/base-ndarray';
import type { Block } from '@numlet/base-traverse';

type Floats = Block<FloatDType>;

export function subtract(M: number, N: number, y: Floats, later: Floats, earlier: Floats): void {
  const { data: Y, stride2: sy } = y;
  const { data: A, stride2: sa } = later;
  const { data: B, stride2: sb } = earlier;
  for (let i = 0; i < M; i++) {
    let iy = y.offset + i * y.stride1 - sy;
    let ia = later.offset + i * later.stride1 - sa;
    let ib = earlier.offset + i * earlier.stride1 - sb;
    let n = N;
    for (; n >= 4; n -= 4) {
      Y[(iy += sy)] = A[(ia += sa)] - B[(ib += sb)];
      Y[(iy += sy)] = A[(ia += sa)] - B[(ib += sb)];
      Y[(iy += sy)] = A[(ia += sa)] - B[(ib += sb)];
      Y[(iy += sy)] = A[(ia += sa)] - B[(ib += sb)];
    }
    for (; n > 0; n--) Y[(iy += sy)] = A[(ia += sa)] - B[(ib += sb)];
  }
}
