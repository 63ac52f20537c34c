import type { Factory, PairAccumulator } from '@numlet/base-incr';
import { MovingSum, moving } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the mean absolute error of the last `window` pairs of a stream. */
const incrmmae: Factory<[window: number], PairAccumulator> = /* @__PURE__ */ moving(
  'incrmmae',
  0,
  (window) => new MovingSum(window),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(Math.abs(numberOf(args[1]) - numberOf(args[0])));
      else if (core.filled === 0) return null;
      return core.mean();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmmae as default, incrmmae };
