import type { Accumulator, Factory, Mergeable } from '@numlet/base-incr';
import { cumulative, nothing } from '@numlet/base-incr/cumulative';
import { Shape } from '@numlet/base-incr-moments';
import { numberOf } from '@numlet/base-input';

/** Accumulates the corrected sample excess kurtosis of a stream. */
const incrkurtosis: Factory<[], Accumulator<number | null> & Mergeable> = /* @__PURE__ */ cumulative(
  'incrkurtosis',
  0,
  () => new Shape('incrkurtosis'),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      if (core.count < 4 && !core.isSpoilt()) return nothing();
      return core.kurtosis();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrkurtosis as default, incrkurtosis };
