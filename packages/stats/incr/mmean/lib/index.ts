import type { Accumulator, Factory } from '@numlet/base-incr';
import { MovingSum, moving } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the mean of the last `window` values of a stream. */
const incrmmean: Factory<[window: number], Accumulator> = /* @__PURE__ */ moving(
  'incrmmean',
  0,
  (window) => new MovingSum(window),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.filled === 0) return null;
      return core.mean();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmmean as default, incrmmean };
