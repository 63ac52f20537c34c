import type { Addon } from '@numlet/base-native';
import { arrange, partitionUpTo } from './arrange.js';
import { interpolate, positionIn } from './position.js';
import { copyRun, isNegative, scratchOf } from './runs.js';
import type { Kernels, Lanes } from './types.js';

/** The checked quantiles that a call asks for. */
export interface Request {
  readonly p: Float64Array;
  readonly method: number;
  readonly skipNaN: boolean;
}

function ranksOf(count: number, { p, method }: Request): number[] {
  const ranks: number[] = [];
  for (let k = 0; k < p.length; k++) {
    const position = positionIn(count, p[k], method);
    ranks.push(Math.floor(position), Math.ceil(position));
  }
  return p.length > 1 ? ranks.sort((a, b) => a - b) : ranks;
}

function countNegatives(a: Float64Array, count: number): number {
  let negatives = 0;
  for (let i = 0; i < count; i++) negatives += +isNegative(a[i]);
  return negatives;
}

/** Writes the quantiles of each lane of `x` to a lane of `out`. */
export function quantileLanes(
  addon: Addon<Kernels>,
  M: number,
  N: number,
  x: Lanes,
  request: Request,
  out: Lanes,
): void {
  const { p, method, skipNaN } = request;
  const K = p.length;
  if (K === 0) return;
  const kernels = addon.pick(M * N);
  // biome-ignore format: the three operands, side by side
  const done = N > 0 && kernels?.quantiles?.(
    M, N, K, method, +skipNaN,
    x.data, x.stride1, x.stride2, x.offset,
    p, 1, 0,
    out.data, out.stride1, out.stride2, out.offset,
  );
  if (done) return;
  const workspace = kernels?.workspace?.(N, 2 * K);
  const copy = workspace?.data ?? scratchOf(N);
  let ranks: number[] = [];
  for (let i = 0, ranked = 0; i < M; i++) {
    copyRun(N, copy, 1, 0, x.data, x.stride2, x.offset + i * x.stride1);
    const count = partitionUpTo(copy, 0, N, Infinity);
    const missing = count === 0 || (count < N && !skipNaN);
    if (!missing && count !== ranked) ranks = ranksOf((ranked = count), request);
    if (!missing && workspace) workspace.arrange(count, ranks);
    else if (!missing) arrange(copy, 0, count, ranks);
    for (let k = 0, negatives = -1; k < K; k++) {
      let result = NaN;
      if (!missing) {
        const position = positionIn(count, p[k], method);
        const rank = Math.floor(position);
        let low = copy[rank];
        let high = copy[Math.ceil(position)];
        // Selection takes -0 for 0, so a zero gets the sign that a sort would give its rank.
        if (negatives < 0 && (low === 0 || high === 0)) negatives = countNegatives(copy, count);
        if (low === 0) low = rank < negatives ? -0 : 0;
        if (high === 0) high = rank + 1 < negatives ? -0 : 0;
        result = position > rank ? interpolate(low, high, position - rank) : low;
      }
      out.data[out.offset + i * out.stride1 + k * out.stride2] = result;
    }
  }
}
