import type { Factory, Means, Mergeable, PairAccumulator } from '@numlet/base-incr';
import { Comoments, cumulative } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the correlation distance, 1 - r, of a stream of pairs. */
const incrpcorrdist: Factory<Means, PairAccumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrpcorrdist',
  2,
  (means) => new Comoments(means, true),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]), numberOf(args[1]));
      else if (core.count === 0) return null;
      return 1 - core.pcorr();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrpcorrdist as default, incrpcorrdist };
