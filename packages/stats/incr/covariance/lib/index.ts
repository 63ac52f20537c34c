import type { Factory, Means, Mergeable, PairAccumulator } from '@numlet/base-incr';
import { Comoments, cumulative } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the sample covariance of a stream of pairs. */
const incrcovariance: Factory<Means, PairAccumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrcovariance',
  2,
  (means) => new Comoments(means, false),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(numberOf(args[0]), numberOf(args[1]));
      else if (core.count === 0) return null;
      return core.covariance();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrcovariance as default, incrcovariance };
