import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import type { Fold, Kernels, OrderedDType, Reducer } from '@numlet/base-reduce';
import { EXTREMES, fold, reducer } from '@numlet/base-reduce/internal';
import { lowest as float32 } from './generated/loop.float32.js';
import { lowest as float64 } from './generated/loop.float64.js';

export type Extreme = Reducer<'same', OrderedDType> & Accelerated;

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-extremes', 192);

/** Makes one of the four routines. */
export function extreme(routine: 'min' | 'max' | 'nanmin' | 'nanmax'): Extreme {
  const mode = ['min', 'max', 'nanmin', 'nanmax'].indexOf(routine);
  const finish: Fold['finish'] = (state, at, length) => (length === 0 ? NaN : mode & 1 ? -state[at] : state[at]);
  const f: Fold = { size: 1, initial: mode < 2 ? Infinity : NaN, mode, rescale: 1, addon, float64, float32, finish };
  const main = reducer<Extreme>({
    name: routine,
    policy: EXTREMES,
    reduceLanes: (out, x, dims) => fold(f, out, x, dims),
  });
  return accelerated(main, {}, addon);
}
