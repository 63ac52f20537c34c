import type { Accumulator, Factory, Mean, Mergeable } from '@numlet/base-incr';
import { cumulative, Moments, nothing } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sample variance of a stream, skipping NaN. */
const incrnanvariance: Factory<Mean, Accumulator<number | null> & Mergeable> = /* @__PURE__ */ cumulative(
  'incrnanvariance',
  1,
  (means) => new Moments(means),
  (core) =>
    (...args) => {
      if (args.length < 1) return core.count === 0 ? null : core.variance();
      const x = numberOf(args[0]);
      if (x === x) core.add(x);
      else if (core.count === 0) return nothing();
      return core.variance();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrnanvariance as default, incrnanvariance };
