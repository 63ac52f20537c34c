import type { Accumulator, Factory } from '@numlet/base-incr';
import { MovingSum, moving } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sum of the last `window` values of a stream. */
const incrmsum: Factory<[window: number], Accumulator> = /* @__PURE__ */ moving(
  'incrmsum',
  0,
  (window) => new MovingSum(window),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.filled === 0) return null;
      return core.sum();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmsum as default, incrmsum };
