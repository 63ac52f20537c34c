import type { Accumulator, Factory, Mergeable } from '@numlet/base-incr';
import { cumulative, Sum } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sum of a stream. */
const incrsum: Factory<[], Accumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrsum',
  0,
  () => new Sum(),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]));
      else if (core.count === 0) return null;
      return core.sum();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrsum as default, incrsum };
