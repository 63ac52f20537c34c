import type { FloatDType } from '@numlet/base-ndarray';
import type { Block } from '@numlet/base-traverse';

export function count(M: number, N: number, start: number, x: Block<FloatDType>): void {
  const { data, stride1, stride2, offset } = x;
  if (M > 1 && Math.abs(stride1) < Math.abs(stride2)) {
    for (let j = 0; j < N; j++) {
      for (let i = 0, ix = offset + j * stride2; i < M; i++, ix += stride1) data[ix] = start + j;
    }
  } else {
    for (let i = 0; i < M; i++) {
      for (let j = 0, ix = offset + i * stride1; j < N; j++, ix += stride2) data[ix] = start + j;
    }
  }
}
