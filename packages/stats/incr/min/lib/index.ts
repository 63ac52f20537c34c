import type { Accumulator, Factory, Mergeable } from '@numlet/base-incr';
import { cumulative, Extreme } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the minimum of a stream. */
const incrmin: Factory<[], Accumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrmin',
  0,
  () => new Extreme(false),
  (core) =>
    (...args) => {
      if (args.length > 0) core.min(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.value;
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmin as default, incrmin };
