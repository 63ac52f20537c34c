import type { Factory, Means, PairAccumulator } from '@numlet/base-incr';
import { MovingComoments, moving, nothing } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the correlation distance, 1 - r, of the last `window` pairs of a stream, skipping NaN. */
const incrnanmpcorrdist: Factory<
  [window: number, ...means: Means],
  PairAccumulator<number | null>
> = /* @__PURE__ */ moving(
  'incrnanmpcorrdist',
  2,
  (window, means) => new MovingComoments(window, means.some(Number.isNaN) ? [] : means),
  (core) =>
    (...args) => {
      if (args.length < 1) return core.filled === 0 ? null : 1 - core.pcorr();
      const x = numberOf(args[0]);
      const y = numberOf(args[1]);
      if (x === x && y === y) core.add(x, y);
      else if (core.filled === 0) return nothing();
      return 1 - core.pcorr();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrnanmpcorrdist as default, incrnanmpcorrdist };
