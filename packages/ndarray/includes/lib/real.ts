import type { Block } from '@numlet/base-traverse';

/** Marks the lanes in which an element is `===` to the lane's value. */
export function searchReal(M: number, N: number, found: Block<'bool'>, x: Block, values: Block): void {
  const { data: X, stride1, stride2, offset } = x;
  const { data: V, stride1: sv, offset: ov } = values;
  const { data: F, stride1: sf, offset: start } = found;
  if (M > 8 && Math.abs(stride1) < Math.abs(stride2)) {
    // Across memory. Every lane before `open` has its answer.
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
    let ix = offset + i * stride1;
    // Unrolled, as V8 checks the array once for each pass of a loop.
    for (; j + 4 <= N; j += 4, ix += 4 * stride2) {
      if (X[ix] === value || X[ix + stride2] === value) break;
      if (X[ix + 2 * stride2] === value || X[ix + 3 * stride2] === value) break;
    }
    for (; j < N && X[ix] !== value; ix += stride2) j++;
    if (j < N) F[start + i * sf] = 1;
  }
}
