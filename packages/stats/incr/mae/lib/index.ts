import type { Factory, Mergeable, PairAccumulator } from '@numlet/base-incr';
import { cumulative, Sum } from '@numlet/base-incr/cumulative';
import { numberOf } from '@numlet/base-input';

/** Accumulates the mean absolute error of a stream of pairs. */
const incrmae: Factory<[], PairAccumulator & Mergeable> = /* @__PURE__ */ cumulative(
  'incrmae',
  0,
  () => new Sum(),
  (core) =>
    (...args) => {
      if (args.length > 0) core.add(Math.abs(numberOf(args[1]) - numberOf(args[0])));
      else if (core.count === 0) return null;
      return core.mean();
    },
);

export type { AccumulatorState } from '@numlet/base-incr';
export { incrmae as default, incrmae };
