import type { Accumulator, Factory } from '@numlet/base-incr';
import { WeightedSpread, weighted } from '@numlet/base-incr-moments';
import { numberOf } from '@numlet/base-input';

/** Accumulates the exponentially weighted standard deviation of a stream. `alpha` is the weight of the newest value. */
const increwstdev: Factory<[alpha: number], Accumulator> = /* @__PURE__ */ weighted(
  'increwstdev',
  (alpha) => new WeightedSpread(alpha),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.stdev();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { increwstdev as default, increwstdev };
