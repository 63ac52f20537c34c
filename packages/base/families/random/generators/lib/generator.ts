import { checkBoolean, typedArrayName, typeError } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { SEEDING_MISTAKES } from '@numlet/base-random/internal';
import { type Algorithm, type Form, type Holder, layoutOf, type Words, wordsOf } from './algorithm.js';

export interface GeneratorOptions<State extends Words> {
  /** A positive integer, or a list of integers. By default, a new seed that the `seed` property shows. */
  seed?: number | ArrayLike<number>;
  /** The `state` property of a generator of the same algorithm, to go on from. It wins over `seed`. */
  state?: State;
  /** With false, `state` is used in place, and so can be shared. */
  copy?: boolean;
}

export interface Stateful<State extends Words> {
  /** A copy of the seed's words. */
  readonly seed: State;
  readonly seedLength: number;
  /** A copy of the state. Assign it later to go back to that point. */
  state: State;
  readonly stateLength: number;
  readonly byteLength: number;
}

export interface Stream<State extends Words> extends Stateful<State> {
  (): number;
  readonly NAME: string;
  /** The least result. */
  readonly MIN: number;
  /** The greatest result. */
  readonly MAX: number;
  toJSON(): {
    type: 'PRNG';
    name: string;
    state: { type: 'Uint32Array' | 'Int32Array'; data: number[] };
    params: number[];
  };
}

export interface Prng<State extends Words> extends Stream<State> {
  /** Draws a number in [0, 1) from the same state. */
  readonly normalized: Stream<State>;
}

export interface PrngRoutine<State extends Words> extends Prng<State> {
  /** A generator of its own, which `options.seed` makes repeatable. */
  factory(options?: GeneratorOptions<State>): Prng<State>;
}

const OPTIONS = ['seed', 'state', 'copy'];
const MISTAKES: Mistakes = [[/^prng$/, 'the algorithm is the source, so use seed or state'], ...SEEDING_MISTAKES];

function checkState<State extends Words>(
  routine: string,
  name: string,
  algorithm: Algorithm<State>,
  state: State,
): void {
  const { kind, sections } = algorithm;
  if (typedArrayName(state) !== kind)
    throw typeError(routine, name, kind === 'Int32Array' ? 'an Int32Array' : 'a Uint32Array', state);
  const seedLength = state.length - layoutOf(sections, 0).seedStart;
  const { marks } = layoutOf(sections, seedLength);
  if (seedLength < 1 || marks.some(([place, word]) => state[place] !== word) || !algorithm.isReachable(state))
    throw new RangeError(`${routine}: ${name} is not a state of ${algorithm.name}`);
}

const copyOf = <State extends Words>(state: State, start = 0): State => state.slice(start) as State;

/** One state, from which any number of functions may draw. */
export interface Source<State extends Words> extends Holder<State> {
  readonly algorithm: Algorithm<State>;
  /** The descriptors of `Stateful`. */
  readonly properties: PropertyDescriptorMap;
}

export function sourceOf<State extends Words>(
  routine: string,
  algorithm: Algorithm<State>,
  options: GeneratorOptions<State> | undefined,
): Source<State> {
  const { seed, state: given, copy = true } = readOptions(routine, options, OPTIONS, MISTAKES) ?? {};
  checkBoolean(routine, 'options.copy', copy);
  if (given !== undefined) checkState(routine, 'options.state', algorithm, given);
  const taken = (state: State): State => (copy ? copyOf(state) : state);
  let isShared = !copy && given !== undefined;
  const restore = (state: State): void => {
    checkState(routine, 'state', algorithm, state);
    // In place where it fits, so that generators which share the array stay in step.
    if (isShared && state.length === source.state.length) source.state.set(state);
    else source.state = taken(state);
    isShared = !copy;
  };
  const { seedStart } = layoutOf(algorithm.sections, 0);
  const source: Source<State> = {
    algorithm,
    state: given === undefined ? algorithm.start(wordsOf(routine, algorithm, seed)) : taken(given),
    properties: {
      seed: { get: () => copyOf(source.state, seedStart) },
      seedLength: { get: () => source.state.length - seedStart },
      state: { get: () => copyOf(source.state), set: restore },
      stateLength: { get: () => source.state.length },
      byteLength: { get: () => source.state.byteLength },
    },
  };
  return source;
}

/** A function that draws a source's integers, or its numbers in [0, 1). */
export function streamOf<State extends Words>(source: Source<State>, form: Form, NAME: string): Stream<State> {
  const { algorithm } = source;
  // That of a routine which could have used another algorithm names this one too.
  const name = NAME === algorithm.name ? NAME : `${NAME}-${algorithm.name}`;
  const toJSON = (): object => ({
    type: 'PRNG',
    name,
    state: { type: algorithm.kind, data: [...source.state] },
    params: [],
  });
  return Object.defineProperties(algorithm[form](source), {
    ...source.properties,
    NAME: { value: NAME },
    MIN: { value: form === 'integers' ? algorithm.min : 0 },
    MAX: { value: form === 'integers' ? algorithm.max : algorithm.maxUnit },
    toJSON: { value: toJSON },
  }) as Stream<State>;
}

export function prngOf<State extends Words>(source: Source<State>): Prng<State> {
  const { name } = source.algorithm;
  return Object.defineProperty(streamOf(source, 'integers', name), 'normalized', {
    value: streamOf(source, 'units', name),
  }) as Prng<State>;
}

export function prngRoutine<State extends Words>(routine: string, algorithm: Algorithm<State>): PrngRoutine<State> {
  const factory = (options?: GeneratorOptions<State>): Prng<State> => prngOf(sourceOf(routine, algorithm, options));
  return Object.assign(factory(), { factory });
}
