import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { AVERAGES, byParts, type Fold, fold, type Kernels, reduction, SUMS } from '@numlet/base-reduce';
import { SMALL, settle } from '@numlet/base-sums';
import type { Reduction } from '@numlet/base-traverse';
import { add as float32 } from './generated/loop.float32.js';
import { add as float64 } from './generated/loop.float64.js';

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-reduce-sum', 256);

/** Makes the sum or the mean, as the type `R`. */
export function total<R extends object>(routine: 'sum' | 'mean'): R & Accelerated {
  const mean = routine === 'mean';
  const empty = mean ? NaN : 0;
  const finish: Fold['finish'] = (state, at, length, scale) =>
    length > 0 ? settle(state[at], state[at + 1], mean ? length : 1) / scale : empty;
  const f: Fold = { size: 2, initial: -0, mode: +mean, rescale: SMALL, addon, float64, float32, finish };
  const fill: Reduction = (out, x, dims) => fold(f, out, x, dims);
  const main = reduction<R>(routine, mean ? AVERAGES : SUMS, (out, x, dims) => byParts(routine, out, x, dims, fill));
  return accelerated(main, {}, addon);
}
