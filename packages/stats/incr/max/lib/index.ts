import type { Accumulator, Factory, Mergeable } from '@numlet/base-incr';
import { cumulative, Extreme } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the maximum of a stream. */
const incrmax: Factory<[], Accumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrmax',
  0,
  () => new Extreme(true),
  (core) =>
    (...args) => {
      if (args.length > 0) core.max(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.value;
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmax as default, incrmax };
