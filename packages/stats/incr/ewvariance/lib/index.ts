import type { Accumulator, Factory } from '@numlet/base-incr';
import { WeightedSpread, weighted } from '@numlet/base-incr-moments';
import { numberOf } from '@numlet/base-input';

/** Accumulates the exponentially weighted variance of a stream. `alpha` is the weight of the newest value. */
const increwvariance: Factory<[alpha: number], Accumulator> = /* @__PURE__ */ weighted(
  'increwvariance',
  (alpha) => new WeightedSpread(alpha),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.variance();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { increwvariance as default, increwvariance };
