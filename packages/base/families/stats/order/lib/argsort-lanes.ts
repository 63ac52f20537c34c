import { addon } from './addon.js';
import { copyRun, isNegative, scratchOf } from './runs.js';
import type { Lanes } from './types.js';

/** The length of the runs that are sorted by insertion. */
const RUN = 8;

/** Whether a comes strictly before b, with -0 before 0 and NaN last. */
function precedes(a: number, b: number): boolean {
  return a < b || (!(a > b) && (a === b ? a === 0 && isNegative(a) && !isNegative(b) : a === a));
}

/**
 * A stable merge sort of N pairs, each a value and then its position, at the start of `pairs`. It has room for as many
 * more, and the result is the index at which the sorted ones start.
 */
function sortPairs(N: number, pairs: Float64Array): number {
  const size = 2 * N;
  for (let i = 2; i < size; i += 2) {
    const value = pairs[i];
    const position = pairs[i + 1];
    let j = i;
    for (; j % (2 * RUN) > 0 && precedes(value, pairs[j - 2]); j -= 2) {
      pairs[j] = pairs[j - 2];
      pairs[j + 1] = pairs[j - 1];
    }
    pairs[j] = value;
    pairs[j + 1] = position;
  }
  let from = 0;
  for (let run = 2 * RUN; run < size; run *= 2, from = size - from) {
    for (let start = from, to = size - from; start < from + size; start += 2 * run) {
      const middle = Math.min(start + run, from + size);
      const end = Math.min(middle + run, from + size);
      for (let i = start, j = middle; i < middle || j < end; to += 2) {
        const next = i === middle || (j < end && precedes(pairs[j], pairs[i])) ? (j += 2) : (i += 2);
        pairs[to] = pairs[next - 2];
        pairs[to + 1] = pairs[next - 1];
      }
    }
  }
  return from;
}

/** Writes the positions that sort each lane, with ties in their order, to a row of the contiguous `out`. */
export function argsortLanes(M: number, N: number, { data, stride1, stride2, offset }: Lanes, out: Float64Array): void {
  if (N === 0) return;
  const kernels = addon.pick(M * N);
  if (kernels?.argsort?.(M, N, data, stride1, stride2, offset, out, 1, 0)) return;
  const workspace = kernels?.workspace?.(N, N);
  const a = workspace?.data ?? scratchOf(4 * N);
  for (let i = 0; i < M; i++) {
    copyRun(N, a, workspace ? 1 : 2, 0, data, stride2, offset + i * stride1);
    if (workspace) {
      workspace.positions(N);
      copyRun(N, out, 1, i * N, a, 1, N);
    } else {
      for (let j = 0; j < N; j++) a[2 * j + 1] = j;
      copyRun(N, out, 1, i * N, a, 2, sortPairs(N, a) + 1);
    }
  }
}
