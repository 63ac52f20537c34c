import { addon } from './addon.js';
import { arrange, partitionUpTo } from './arrange.js';
import { copyRun, isNegative, scratchOf } from './runs.js';
import type { Lanes } from './types.js';

/** The zeros of both signs lie together in a sorted run, in any order. */
function orderZeros(a: Float64Array, from: number, to: number): void {
  while (from < to && a[from] < 0) from++;
  for (let i = from; i < to && a[i] === 0; i++) {
    const zero = a[i];
    a[i] = a[from];
    a[from] = zero;
    from += +isNegative(zero);
  }
}

/** Sorts each lane, with -0 before 0 and NaN last, or in the reverse of that order. */
export function sortLanes(M: number, N: number, decreasing: boolean, { data, stride1, stride2, offset }: Lanes): void {
  if (N < 2) return;
  const kernels = addon.pick(M * N);
  if (kernels?.sort?.(M, N, +decreasing, data, stride1, stride2, offset)) return;
  const workspace = kernels?.workspace?.(N, 0);
  // A lane that decreases is one that increases from its far end.
  const stride = decreasing ? -stride2 : stride2;
  const a = workspace?.data ?? (stride === 1 ? data : scratchOf(N));
  for (let i = 0, first = offset + (decreasing ? (N - 1) * stride2 : 0); i < M; i++, first += stride1) {
    const from = a === data ? first : 0;
    if (a !== data) copyRun(N, a, 1, 0, data, stride, first);
    const end = partitionUpTo(a, from, from + N, Infinity);
    if (workspace) workspace.arrange(end);
    else arrange(a, from, end);
    orderZeros(a, from, end);
    if (a !== data) copyRun(N, data, stride, first, a, 1, 0);
  }
}
