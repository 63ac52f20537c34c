import type { Accumulator, Factory, Mean, Mergeable } from '@numlet/base-incr';
import { cumulative, Moments } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sample variance of a stream. */
const incrvariance: Factory<Mean, Accumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrvariance',
  1,
  (means) => new Moments(means),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.variance();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrvariance as default, incrvariance };
