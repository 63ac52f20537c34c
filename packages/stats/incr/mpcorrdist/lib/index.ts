import type { Factory, Means, PairAccumulator } from '@numlet/base-incr';
import { MovingComoments, moving } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the correlation distance, 1 - r, of the last `window` pairs of a stream. */
const incrmpcorrdist: Factory<[window: number, ...means: Means], PairAccumulator> = /* @__PURE__ */ moving(
  'incrmpcorrdist',
  2,
  (window, means) => new MovingComoments(window, means),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]), numberOf(args[1]));
      else if (core.filled === 0) return null;
      return 1 - core.pcorr();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmpcorrdist as default, incrmpcorrdist };
