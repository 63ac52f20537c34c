import type { Accumulator, Factory, Mean } from '@numlet/base-incr';
import { MovingMoments, moving } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sample standard deviation of the last `window` values of a stream. */
const incrmstdev: Factory<[window: number, ...means: Mean], Accumulator> = /* @__PURE__ */ moving(
  'incrmstdev',
  1,
  (window, means) => new MovingMoments(window, means),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.filled === 0) return null;
      return core.stdev();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmstdev as default, incrmstdev };
