import type { Accumulator, Factory, Mergeable } from '@numlet/base-incr';
import { cumulative, Sum } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the mean of a stream. */
const incrmean: Factory<[], Accumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrmean',
  0,
  () => new Sum(),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.mean();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmean as default, incrmean };
