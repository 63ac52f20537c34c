import type { Block } from '@numlet/base-traverse';

/** Marks the lanes that have a truthy element, or with `falsy` a falsy one. */
export function find(M: number, N: number, found: Block<'bool'>, x: Block, falsy: boolean): void {
  const { data: X, stride1, stride2, offset } = x;
  const { data: F, stride1: sf, offset: start } = found;
  if (M > 8 && Math.abs(stride1) < Math.abs(stride2)) {
    // Across memory. Every lane before `open` has its answer.
    for (let j = 0, open = 0; j < N && open < M; j++) {
      for (let i = open, ix = offset + j * stride2 + i * stride1; i < M; i++, ix += stride1) {
        if (X[ix] ? !falsy : falsy) F[start + i * sf] = 1;
      }
      while (open < M && F[start + open * sf]) open++;
    }
    return;
  }
  for (let i = 0; i < M; i++) {
    let j = 0;
    let ix = offset + i * stride1;
    if (falsy) for (; j < N && X[ix]; ix += stride2) j++;
    else for (; j < N && !X[ix]; ix += stride2) j++;
    if (j < N) F[start + i * sf] = 1;
  }
}
