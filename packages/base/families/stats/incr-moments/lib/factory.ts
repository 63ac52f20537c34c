import { rangeError, typeError } from '@numlet/base-check';
import type { Accumulator, AccumulatorState, Factory } from '@numlet/base-incr';
import { checkIntact, readState, writeState } from '@numlet/base-incr/internal';
import { scalarOf } from '@numlet/base-input';

interface Core {
  count: number;
  save(): number[];
  load(values: number[]): void;
}

/** A factory of exponentially weighted accumulators. Each routine writes its own `bind`, so that V8 inlines it. */
export function weighted<C extends Core>(
  kind: string,
  create: (alpha: number) => C,
  bind: (core: C) => (...args: number[]) => number | null,
): Factory<[alpha: number], Accumulator> {
  function wrap(core: C, alpha: number): Accumulator {
    const toJSON = (): AccumulatorState => writeState(kind, [alpha], core.count, core.save());
    return Object.assign(bind(core), { toJSON }) as Accumulator;
  }

  function factory(alpha: number): Accumulator {
    // The classes are stdlib's.
    alpha = scalarOf(alpha);
    if (typeof alpha !== 'number' || !(alpha >= 0)) throw typeError(kind, 'alpha', 'a number from 0 to 1', alpha);
    if (alpha > 1) throw rangeError(kind, 'alpha', 'from 0 to 1', alpha);
    return wrap(create(alpha), alpha);
  }

  function fromJSON(state: AccumulatorState): Accumulator {
    const [args, count, values] = readState(kind, state);
    const [alpha] = args;
    const core = create(alpha);
    checkIntact(kind, args.length === 1 && alpha >= 0 && alpha <= 1 && values.length === core.save().length);
    core.count = count;
    core.load(values);
    return wrap(core, alpha);
  }

  return Object.assign(factory, { fromJSON });
}
