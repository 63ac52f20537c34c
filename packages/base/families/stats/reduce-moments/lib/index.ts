import { Moments } from '@numlet/base-incr-moments';
import type { Mistakes } from '@numlet/base-input';
import { moreOptions } from '@numlet/base-operands';
import type { Fold, Statistic } from '@numlet/base-reduce';
import { fold, reducer, STATISTICS } from '@numlet/base-reduce/internal';
import { moments as float32 } from './generated/loop.float32.js';
import { moments as float64 } from './generated/loop.float64.js';

const MISTAKES: Mistakes = [
  [/^(correction|ddof|bias|biased|unbiased|population|sample)$/, 'the result is always corrected for a sample'],
  [/^(fisher|excess)$/, 'a kurtosis is always the excess over 3'],
];

/** Makes the skewness or the kurtosis. */
export function shapeStatistic(routine: 'skewness' | 'kurtosis'): Statistic {
  const shape = new Moments(routine);
  const fewest = routine === 'skewness' ? 3 : 4;
  const finish: Fold['finish'] = (state, at, length) => {
    shape.count = length;
    shape.load(state, at + 1);
    return length < fewest ? NaN : shape[routine]();
  };
  // Moments find their own scale.
  const f: Fold = { size: 10, initial: 0, mode: 0, rescale: 1, addon: undefined, float64, float32, finish };
  return reducer<Statistic, object>({
    name: routine,
    policy: STATISTICS,
    options: moreOptions([], MISTAKES),
    reduceLanes: (out, x, dims) => fold(f, out, x, dims),
  });
}
