import type { Accumulator, Factory } from '@numlet/base-incr';
import { MovingSum, moving, nothing } from '@numlet/base-incr/moving';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sum of the last `window` values of a stream, skipping NaN. */
const incrnanmsum: Factory<[window: number], Accumulator<number | null>> = /* @__PURE__ */ moving(
  'incrnanmsum',
  0,
  (window) => new MovingSum(window),
  (core) =>
    (...args) => {
      if (args.length < 1) return core.filled === 0 ? null : core.sum();
      const x = numberOf(args[0]);
      if (x === x) core.add(x);
      else if (core.filled === 0) return nothing();
      return core.sum();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrnanmsum as default, incrnanmsum };
