import type { Accumulator, Factory } from '@numlet/base-incr';
import { WeightedMean, weighted } from '@numlet/base-incr-moments';
import { numberOf } from '@numlet/base-input';

/** Accumulates the exponentially weighted mean of a stream. `alpha` is the weight of the newest value. */
const increwmean: Factory<[alpha: number], Accumulator> = /* @__PURE__ */ weighted(
  'increwmean',
  (alpha) => new WeightedMean(alpha),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.mean.high;
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { increwmean as default, increwmean };
