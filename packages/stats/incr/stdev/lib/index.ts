import type { Accumulator, Factory, Mean, Mergeable } from '@numlet/base-incr';
import { cumulative, Moments } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sample standard deviation of a stream. */
const incrstdev: Factory<Mean, Accumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrstdev',
  1,
  (means) => new Moments(means),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.stdev();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrstdev as default, incrstdev };
