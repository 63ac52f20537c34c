import { typeError } from '@numlet/base-check';
import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import type { View } from '@numlet/base-ndarray';
import { CORRECTION, moreOptions } from '@numlet/base-operands';
import type { Fold, Kernels, Statistic } from '@numlet/base-reduce';
import { fold, reducer, STATISTICS } from '@numlet/base-reduce/internal';
import { reduceWeighted, type WeightOptions, weightedSpread } from '@numlet/base-weights';
import { spread as float32 } from './generated/loop.float32.js';
import { spread as float64 } from './generated/loop.float64.js';

export interface CorrectionOptions {
  /** The divisor is the count less this: by default 1, for a sample, and 0 for a population. */
  correction?: number;
}

export type Spread = Statistic<CorrectionOptions & WeightOptions>;

export type NanSpread = Statistic<CorrectionOptions>;

/** At this scale no square of a finite deviation overflows. */
const TINY = 2 ** -600;

/** The root of NUMLET_SPREAD_UNDERFLOW. */
const UNDERFLOW = 2 ** -450;

/** The routines, in the order of the kernels' modes. */
const MODES = ['variance', 'stdev', 'nanvariance', 'nanstdev'] as const;

type Routine = (typeof MODES)[number];

const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-reduce-variance', 192);

function foldOf(routine: Routine): Fold {
  const mode = MODES.indexOf(routine);
  const isRoot = routine.endsWith('stdev');
  const finish: Fold['finish'] = (state, at, _length, scale, correction) => {
    if (state[at] <= Math.max(correction, 0)) return NaN;
    // Only where squares underflow can their sum come out below 0.
    const variance = Math.max(state[at + 3] + state[at + 4], 0) / (state[at] - correction);
    return (isRoot ? Math.sqrt(variance) : variance / scale) / scale;
  };
  return {
    size: 5,
    initial: 0,
    mode,
    rescale: TINY,
    tiny: isRoot ? UNDERFLOW : undefined,
    addon,
    float64,
    float32,
    finish,
  };
}

/** Makes what writes each lane's result to `out`, with no checks. */
export function spreadOfLanes(routine: Routine): (out: View, x: View, dims: number, correction: number) => void {
  const f = foldOf(routine);
  return (out, x, dims, correction) => fold(f, out, x, dims, correction);
}

function correctionOf(routine: Routine, { correction = 1 }: CorrectionOptions = {}): number {
  if (!Number.isFinite(correction)) throw typeError(routine, 'correction', 'a finite number', correction);
  return correction;
}

/** Makes the variance or the standard deviation. */
export function spread(routine: 'variance' | 'stdev'): Spread & Accelerated {
  const f = foldOf(routine);
  const main = reducer<Spread, CorrectionOptions & WeightOptions>({
    name: routine,
    policy: STATISTICS,
    options: moreOptions(['correction', 'weights'], CORRECTION),
    reduceLanes(out, x, dims, options) {
      const correction = correctionOf(routine, options);
      if (options?.weights === undefined) fold(f, out, x, dims, correction);
      else
        reduceWeighted(routine, out, x, dims, options.weights, (values, weights) =>
          weightedSpread(values, weights, correction, routine === 'stdev'),
        );
    },
  });
  return accelerated(main, {}, addon);
}

/** Makes the variance or the standard deviation that skips NaN. */
export function nanspread(routine: 'nanvariance' | 'nanstdev'): NanSpread & Accelerated {
  const f = foldOf(routine);
  const main = reducer<NanSpread, CorrectionOptions>({
    name: routine,
    policy: STATISTICS,
    options: moreOptions(['correction'], CORRECTION),
    reduceLanes: (out, x, dims, options) => fold(f, out, x, dims, correctionOf(routine, options)),
  });
  return accelerated(main, {}, addon);
}
