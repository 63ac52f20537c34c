import type { Accumulator, Factory, Mean } from '@numlet/base-incr';
import { MovingMoments, moving, nothing } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sample standard deviation of the last `window` values of a stream, skipping NaN. */
const incrnanmstdev: Factory<[window: number, ...means: Mean], Accumulator<number | null>> = /* @__PURE__ */ moving(
  'incrnanmstdev',
  1,
  (window, means) => new MovingMoments(window, means),
  (core) =>
    (...args) => {
      if (args.length < 1) return core.filled === 0 ? null : core.stdev();
      const x = numberOf(args[0]);
      if (x === x) core.add(x);
      else if (core.filled === 0) return nothing();
      return core.stdev();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrnanmstdev as default, incrnanmstdev };
