import type { Block } from '@numlet/base-traverse';

/** Like `find`, where an element is truthy if either of its parts is. */
export function findInComplex(M: number, N: number, found: Block<'bool'>, x: Block, falsy: boolean): void {
  const { data: X, stride2 } = x;
  for (let i = 0; i < M; i++) {
    let j = 0;
    for (let ix = 2 * (x.offset + i * x.stride1); j < N && (X[ix] || X[ix + 1] ? falsy : !falsy); ix += 2 * stride2)
      j++;
    if (j < N) found.data[found.offset + i * found.stride1] = 1;
  }
}
