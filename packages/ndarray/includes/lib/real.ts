import type { Block } from '@numlet/base-traverse';

/** Marks the lanes in which an element is `===` to the lane's value. */
export function searchReal(M: number, N: number, found: Block<'bool'>, x: Block, values: Block): void {
  const { data: X, stride1, stride2, offset } = x;
  const { data: V, stride1: sv, offset: ov } = values;
  const { data: F, stride1: sf, offset: start } = found;
  if (M > 8 && Math.abs(stride1) < Math.abs(stride2)) {
    // Across memory. Every lane before `open` is settled.
    for (let j = 0, open = 0; j < N && open < M; j++) {
      for (
        let i = open, ix = offset + j * stride2 + i * stride1, iv = ov + i * sv;
        i < M;
        i++, ix += stride1, iv += sv
      ) {
        if (X[ix] === V[iv]) F[start + i * sf] = 1;
      }
      while (open < M && F[start + open * sf]) open++;
    }
    return;
  }
  for (let i = 0; i < M; i++) {
    const value = V[ov + i * sv];
    let j = 0;
    for (let ix = offset + i * stride1; j < N && X[ix] !== value; ix += stride2) j++;
    if (j < N) F[start + i * sf] = 1;
  }
}
