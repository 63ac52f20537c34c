import type { Factory, PairAccumulator } from '@numlet/base-incr';
import { MovingSum, moving } from '@numlet/base-incr/moving';

/** Accumulates the mean absolute error of the last `window` pairs of a stream. */
const incrmmae: Factory<[window: number], PairAccumulator> = /* @__PURE__ */ moving(
  'incrmmae',
  0,
  (window) => new MovingSum(window),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(Math.abs(args[1] - args[0]));
      else if (core.filled === 0) return null;
      return core.mean();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmmae as default, incrmmae };
