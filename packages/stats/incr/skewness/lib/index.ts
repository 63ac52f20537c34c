import type { Accumulator, Factory, Mergeable } from '@numlet/base-incr';
import { cumulative, nothing } from '@numlet/base-incr/cumulative';
import { Shape } from '@numlet/base-incr-moments';
import { numberOf } from '@numlet/base-input';

/** Accumulates the corrected sample skewness of a stream. */
const incrskewness: Factory<[], Accumulator<number | null> & Mergeable> = /* @__PURE__ */ cumulative(
  'incrskewness',
  0,
  () => new Shape('incrskewness'),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      if (core.count < 3 && !core.isSpoilt()) return nothing();
      return core.skewness();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrskewness as default, incrskewness };
