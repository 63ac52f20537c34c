import type { Accumulator, Factory } from '@numlet/base-incr';
import { MovingSum, moving, nothing } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the mean of the last `window` values of a stream, skipping NaN. */
const incrnanmmean: Factory<[window: number], Accumulator<number | null>> = /* @__PURE__ */ moving(
  'incrnanmmean',
  0,
  (window) => new MovingSum(window),
  (core) =>
    (...args) => {
      if (args.length < 1) return core.filled === 0 ? null : core.mean();
      const x = numberOf(args[0]);
      if (x === x) core.add(x);
      else if (core.filled === 0) return nothing();
      return core.mean();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrnanmmean as default, incrnanmmean };
