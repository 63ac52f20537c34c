import { type AccumulatorState, checkIntact, readMeans, readState, writeState } from '../state.js';
import type { Factory, Update } from '../types.js';

export interface Core<Self> {
  count: number;
  save(): number[];
  /** The reverse of `save`, once `count` is set. It derives whatever is not saved. */
  load(values: number[]): void;
  /** Combines what `save` gives. Neither is empty; the caller then adds the counts, and reloads. */
  merge(other: Self): void;
  /** The series that have a scale. */
  centres?(): { scale: number; setScale(scale: number): void }[];
}

/** The exponents of the scales; none if each is 0. */
function exponentsOf(core: Core<never>): number[] {
  const exponents = core.centres?.().map(({ scale }) => Math.round(Math.log2(scale))) ?? [];
  return exponents.some(Boolean) ? exponents : [];
}

function setExponents(core: Core<never>, exponents: number[]): void {
  for (const [i, centre] of core.centres?.().entries() ?? []) centre.setScale(2 ** (exponents[i] ?? 0));
}

/** A factory of cumulative accumulators, which takes `arity` known means or none. */
export function cumulative<C extends Core<C>, Args extends unknown[], Made>(
  kind: string,
  arity: number,
  create: (means: number[]) => C,
  bind: (core: C) => Update,
): Factory<Args, Made> {
  /** Version 2 is version 1 with an exponent for each series after the values. */
  function versionOf(state: AccumulatorState): number {
    const core = create([]);
    return core.centres && state?.values?.length === core.save().length + core.centres().length ? 2 : 1;
  }

  function restore(state: AccumulatorState): [C, number[]] {
    const [means, count, values] = readState(kind, state, versionOf(state));
    const core = create(means);
    if (state.version === 2) setExponents(core, values.splice(-(core.centres?.().length as number)));
    checkIntact(kind, (means.length === 0 || means.length === arity) && values.length === core.save().length);
    core.count = count;
    core.load(values);
    return [core, means];
  }

  function wrap(core: C, means: number[]): Made {
    const accumulator = Object.assign(bind(core), {
      toJSON: (): AccumulatorState => {
        const exponents = exponentsOf(core);
        return writeState(kind, means, core.count, [...core.save(), ...exponents], exponents.length > 0 ? 2 : 1);
      },
      merge(source: AccumulatorState & { toJSON?(): AccumulatorState }): Update {
        const [other, theirs] = restore(typeof source?.toJSON === 'function' ? source.toJSON() : source);
        if (`${theirs}` !== `${means}`) {
          throw new RangeError(`${kind}: the known means to merge must be [${means}], but are [${theirs}]`);
        }
        if (core.count > 0 && other.count > 0) core.merge(other);
        if (core.count === 0) setExponents(core, exponentsOf(other));
        const merged = (core.count > 0 ? core : other).save();
        core.count += other.count;
        core.load(merged);
        return accumulator;
      },
    }) as Update;
    return accumulator as Made;
  }

  function factory(...args: Args): Made {
    const means = readMeans(kind, arity, args);
    return wrap(create(means), means);
  }

  return Object.assign(factory, { fromJSON: (state: AccumulatorState): Made => wrap(...restore(state)) });
}
