import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { AVERAGES, byParts, type Fold, fold, type Kernels, reduction, SUMS } from '@numlet/base-reduce';
import { SMALL, settle } from '@numlet/base-sums';
import type { Reduction } from '@numlet/base-traverse';
import { add as float32 } from './generated/loop.float32.js';
import { add as float64 } from './generated/loop.float64.js';
import { totalOfNumbers } from './plain.js';

type General = ((x: unknown, options: unknown) => unknown) & { assign: unknown };

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-reduce-sum', 256);

/** Makes the sum or the mean, as the type `R`. */
export function total<R extends object>(routine: 'sum' | 'mean'): R & Accelerated {
  const mean = routine === 'mean';
  const empty = mean ? NaN : 0;
  const finish: Fold['finish'] = (state, at, length, scale) =>
    length > 0 ? settle(state[at], state[at + 1], mean ? length : 1) / scale : empty;
  const f: Fold = { size: 2, initial: -0, mode: +mean, rescale: SMALL, addon, float64, float32, finish };
  const fill: Reduction = (out, x, dims) => fold(f, out, x, dims);
  const general = reduction<General>(routine, mean ? AVERAGES : SUMS, (out, x, dims) =>
    byParts(routine, out, x, dims, fill),
  );
  // A plain array of numbers is read where it lies. Whatever else that loop meets, it leaves to the general form.
  const main = (x: unknown, options?: unknown): unknown => {
    const isPlain = options === undefined && Array.isArray(x) && x.length > 0;
    const result = isPlain ? totalOfNumbers(x, mean ? x.length : 1) : NaN;
    return Number.isFinite(result) ? result : general(x, options);
  };
  return accelerated(Object.defineProperty(main, 'name', { value: routine }) as R, { assign: general.assign }, addon);
}
