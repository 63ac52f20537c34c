import type { Factory, Mergeable, PairAccumulator } from '@numlet/base-incr';
import { cumulative, Sum } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the root mean squared error of a stream of pairs. */
const incrrmse: Factory<[], PairAccumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrrmse',
  0,
  () => new Sum(),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add((numberOf(args[1]) - numberOf(args[0])) ** 2);
      else if (core.count === 0) return null;
      return Math.sqrt(core.mean());
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrrmse as default, incrrmse };
