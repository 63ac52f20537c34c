import type { Block } from '@numlet/base-traverse';

/** Adds to each lane's count its truthy elements in the columns from `from` up to `to`. */
export function tally(M: number, from: number, to: number, x: Block<'float64' | 'bool'>, counts: Float64Array): void {
  const { data: X, stride2 } = x;
  for (let i = 0; i < M; i++) {
    let count = 0;
    // Neither zero nor NaN passes, and there is no branch for the data to mislead.
    for (let j = from, ix = x.offset + i * x.stride1 + from * stride2; j < to; j++, ix += stride2)
      count += +(Math.abs(X[ix]) > 0);
    counts[i] += count;
  }
}
