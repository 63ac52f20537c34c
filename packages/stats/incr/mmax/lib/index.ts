import type { Accumulator, Factory } from '@numlet/base-incr';
import { MovingExtreme, moving } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the maximum of the last `window` values of a stream. */
const incrmmax: Factory<[window: number], Accumulator> = /* @__PURE__ */ moving(
  'incrmmax',
  0,
  (window) => new MovingExtreme(window, 1),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.filled === 0) return null;
      return core.extreme();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmmax as default, incrmmax };
