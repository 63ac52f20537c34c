import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { allocateRaw } from '@numlet/base-ndarray';
import { KINDS } from '@numlet/base-operands';
import type { Fold, Kernels } from '@numlet/base-reduce';
import { fold, guardSum, reducer, STATISTICS } from '@numlet/base-reduce/internal';
import { divideSum, SMALL } from '@numlet/base-sums/internal';
import { add as float32 } from './generated/loop.float32.js';
import { add as float64 } from './generated/loop.float64.js';

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-reduce-nansum', 192);

/** Makes the sum or the mean that skips NaN, as the type `R`. */
export function nantotal<R extends object>(routine: 'nansum' | 'nanmean'): R & Accelerated {
  const mean = routine === 'nanmean';
  const empty = mean ? NaN : 0;
  const finish: Fold['finish'] = (state, at, _length, scale) =>
    state[at] > 0 ? divideSum(state[at + 1], state[at + 2], mean ? state[at] : 1) / scale : empty;
  const f: Fold = { size: 3, initial: -0, mode: +mean, rescale: SMALL, addon, float64, float32, finish };
  const { real } = KINDS;
  const sums = {
    takes: real,
    gives: real,
    signed: 'int32',
    unsigned: 'uint32',
    create: allocateRaw,
    guard: guardSum,
  } as const;
  const main = reducer<R>({
    name: routine,
    policy: mean ? STATISTICS : sums,
    reduceLanes: (out, x, dims) => fold(f, out, x, dims),
  });
  return accelerated(main, {}, addon);
}
