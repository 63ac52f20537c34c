import { typeError } from '@numlet/base-check';
import { refuseMistakes } from '@numlet/base-input';
import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { CORRECTION } from '@numlet/base-operands';
import { type Fold, fold, type Kernels, reduction, STATISTICS, type Statistic } from '@numlet/base-reduce';
import { spread as float32 } from './generated/loop.float32.js';
import { spread as float64 } from './generated/loop.float64.js';

export interface CorrectionOptions {
  /** The divisor is the count less this: by default 1, for a sample, and 0 for a population. */
  correction?: number;
}

export type Spread = Statistic<CorrectionOptions>;

/** At this scale no square of a finite deviation overflows. */
const TINY = 2 ** -600;

const KNOWN = ['dims', 'dim', 'keepdims', 'dtype', 'correction'];

/** The routines, in the order of the kernels' modes. */
const MODES = ['variance', 'stdev', 'nanvariance', 'nanstdev'] as const;

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-reduce-variance', 192);

function make(routine: (typeof MODES)[number]): Spread & Accelerated {
  const mode = MODES.indexOf(routine);
  const isRoot = routine.endsWith('stdev');
  const finish: Fold['finish'] = (state, at, _length, scale, correction) => {
    if (state[at] <= Math.max(correction, 0)) return NaN;
    // Only where squares underflow can their sum come out below 0.
    const variance = Math.max(state[at + 3] + state[at + 4], 0) / (state[at] - correction);
    return (isRoot ? Math.sqrt(variance) : variance / scale) / scale;
  };
  const f: Fold = { size: 5, initial: 0, mode, rescale: TINY, addon, float64, float32, finish };
  const main = reduction<Spread, CorrectionOptions>(routine, STATISTICS, (out, x, dims, options) => {
    refuseMistakes(routine, options, KNOWN, CORRECTION);
    const { correction = 1 } = options ?? {};
    if (!Number.isFinite(correction)) throw typeError(routine, 'correction', 'a finite number', correction);
    fold(f, out, x, dims, correction);
  });
  return accelerated(main, {}, addon);
}

/** Makes the variance or the standard deviation. */
export function spread(routine: 'variance' | 'stdev'): Spread & Accelerated {
  return make(routine);
}

/** Makes the variance or the standard deviation that skips NaN. */
export function nanspread(routine: 'nanvariance' | 'nanstdev'): Spread & Accelerated {
  return make(routine);
}
