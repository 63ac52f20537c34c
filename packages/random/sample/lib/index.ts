import { type AbsentFor, type Engine, engineOf, type Seeded, stateProperties } from '@numlet/base-random';
import { asksForGenerator } from '@numlet/base-random/internal';
import {
  below,
  type Item,
  type Population,
  plainCopy,
  populationOf,
  weightedWithoutReplacement,
  weightedWithReplacement,
  withoutReplacement,
  withReplacement,
} from '@numlet/base-sampling';
import { isCollection } from '@numlet/base-strided';
import {
  CALL_OPTIONS,
  DEFAULTS,
  POOL_OPTIONS,
  type PoolOptions,
  type SampleOptions,
  type Settings,
  settingsOf,
  sizeOf,
} from './settings.js';

interface Sample<Absent = never> extends Seeded<Absent> {
  <P extends Population>(x: P, options?: SampleOptions): Item<P>[];
}

interface PoolSample<Result, Absent> extends Seeded<Absent> {
  (options?: SampleOptions & { mutate?: false }): Result;
  (options: PoolOptions): Result | null;
}

interface Factory {
  /** A function that draws from `pool`. With `mutate`, it gives null once the pool is empty. */
  <P extends Population, Options extends PoolOptions = object>(
    pool: P,
    options?: Options,
  ): PoolSample<Item<P>[] | ('mutate' extends keyof Options ? null : never), AbsentFor<Options>>;
  /** A function like `sample`, with a generator and defaults of its own. */
  <Options extends SampleOptions = object>(options?: Options): Sample<AbsentFor<Options>>;
}

function draw(engine: Engine, items: ArrayLike<unknown>, settings: Settings): unknown[] {
  const size = sizeOf(items.length, settings);
  const { replace, probs } = settings;
  if (probs) return (replace ? weightedWithReplacement : weightedWithoutReplacement)(engine, items, probs, size);
  return (replace ? withReplacement : withoutReplacement)(engine, items, size);
}

/** Draws without replacement. The last element of the pool fills each gap. */
function deal(engine: Engine, pool: unknown[], settings: Settings): unknown[] | null {
  if (pool.length === 0) return null;
  return Array.from({ length: sizeOf(pool.length, settings) }, () => {
    const i = below(engine, pool.length);
    const item = pool[i];
    pool[i] = pool[pool.length - 1];
    pool.pop();
    return item;
  });
}

/** A call may bring a seed of its own, which leaves the generator as it is. */
function engineFor(engine: Engine, options: SampleOptions | undefined): Engine {
  return asksForGenerator(options) ? engineOf('sample', options) : engine;
}

function fromAny(engine: Engine, options: SampleOptions | undefined): object {
  const defaults = settingsOf(options, DEFAULTS, CALL_OPTIONS);
  return (x: Population, given?: SampleOptions): unknown[] => {
    const settings = settingsOf(given, defaults, CALL_OPTIONS);
    return draw(engineFor(engine, given), populationOf('sample', 'x', x, settings.size), settings);
  };
}

function fromPool(engine: Engine, population: unknown, options: PoolOptions | undefined): object {
  const pool = plainCopy(populationOf('sample', 'pool', population));
  const defaults = settingsOf(options, DEFAULTS, POOL_OPTIONS);
  const checked = (settings: Settings): Settings => {
    if (settings.mutate && settings.probs)
      throw new TypeError('sample: options.probs cannot go with mutate, as the pool changes');
    return settings;
  };
  checked(defaults);
  return (given?: PoolOptions): unknown[] | null => {
    const settings = checked(settingsOf(given, defaults, POOL_OPTIONS));
    return (settings.mutate && !settings.replace ? deal : draw)(engineFor(engine, given), pool, settings);
  };
}

function factory(first?: unknown, second?: PoolOptions): object {
  const hasPool = typeof first === 'string' || isCollection(first) || second !== undefined;
  const options = hasPool ? second : (first as SampleOptions | undefined);
  const engine = engineOf('sample', options);
  const routine = hasPool ? fromPool(engine, first, options) : fromAny(engine, options);
  return Object.defineProperties(routine, stateProperties('sample', engine));
}

/** Draws elements at random from an array or a string, with or without replacement. */
const sample = /* @__PURE__ */ Object.assign(/* @__PURE__ */ factory(), { factory }) as Sample & {
  readonly factory: Factory;
};

export { sample as default, sample };
