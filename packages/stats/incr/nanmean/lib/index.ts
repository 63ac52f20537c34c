import type { Accumulator, Factory, Mergeable } from '@numlet/base-incr';
import { cumulative, nothing, Sum } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the mean of a stream, skipping NaN. */
const incrnanmean: Factory<[], Accumulator<number | null> & Mergeable> = /* @__PURE__ */ cumulative(
  'incrnanmean',
  0,
  () => new Sum(),
  (core) =>
    (...args) => {
      if (args.length < 1) return core.count === 0 ? null : core.mean();
      const x = numberOf(args[0]);
      if (x === x) core.add(x);
      else if (core.count === 0) return nothing();
      return core.mean();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrnanmean as default, incrnanmean };
