import type { Accumulator, Factory, Mergeable } from '@numlet/base-incr';
import { cumulative, nothing, Sum } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sum of a stream, skipping NaN. */
const incrnansum: Factory<[], Accumulator<number | null> & Mergeable> = /* @__PURE__ */ cumulative(
  'incrnansum',
  0,
  () => new Sum(),
  (core) =>
    (...args) => {
      if (args.length < 1) return core.count === 0 ? null : core.sum();
      const x = numberOf(args[0]);
      if (x === x) core.add(x);
      else if (core.count === 0) return nothing();
      return core.sum();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrnansum as default, incrnansum };
