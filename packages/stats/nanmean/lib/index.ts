import { type Fold, fold, reduction, STATISTICS, type Statistic } from '@numlet/base-reduce';
import { SMALL, settle } from '@numlet/base-sums';
import { add as float32 } from './generated/loop.float32.js';
import { add as float64 } from './generated/loop.float64.js';

const finish: Fold['finish'] = (state, at, _length, scale) =>
  state[at] > 0 ? settle(state[at + 1], state[at + 2], state[at]) / scale : NaN;

const f: Fold = { size: 3, initial: -0, mode: 0, rescale: SMALL, addon: undefined, float64, float32, finish };

/** The mean of the elements that are not NaN, along `dims`, by default all. */
const nanmean: Statistic = /* @__PURE__ */ reduction('nanmean', STATISTICS, (out, x, dims) => fold(f, out, x, dims));

export { nanmean as default, nanmean };
