import type { Factory, Means, Mergeable, PairAccumulator } from '@numlet/base-incr';
import { Comoments, cumulative } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the Pearson correlation of a stream of pairs. */
const incrpcorr: Factory<Means, PairAccumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrpcorr',
  2,
  (means) => new Comoments(means, true),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]), numberOf(args[1]));
      else if (core.count === 0) return null;
      return core.pcorr();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrpcorr as default, incrpcorr };
