import { type Borrowed, type Engine, type PrngOptions, Xoshiro } from './engine.js';
import { checkState, SEED_START, WORDS } from './state.js';

/** What every generator has. `Absent` is null for one that draws from a user's `prng`. */
export interface Seeded<Absent = never> {
  /** A copy of the seed's words. */
  readonly seed: Uint32Array | Absent;
  readonly seedLength: number | Absent;
  /** A copy of the state. Assign it later to go back to that point. */
  state: Uint32Array | Absent;
  readonly stateLength: number | Absent;
  readonly byteLength: number | Absent;
  /** The generator underneath, in the form that the `prng` option takes. */
  readonly PRNG: () => number;
}

/** Null if options of this type may hold a `prng`. */
export type AbsentFor<Options extends PrngOptions> = 'prng' extends keyof Options ? null : never;

export interface GeneratorJSON {
  type: 'PRNG';
  name: string;
  state: { type: 'Uint32Array'; data: number[] };
  params: number[];
}

/** What the generators of single numbers have too. */
export interface Named<Absent = never> extends Seeded<Absent> {
  readonly NAME: string;
  toJSON(): GeneratorJSON | Absent;
}

function restore(routine: string, engine: Xoshiro, state: unknown): void {
  checkState(routine, 'state', state);
  // In place where it fits, so that generators which share the array stay in step.
  if (state.length === engine.state.length) engine.state.set(state);
  else engine.state = new Uint32Array(state);
}

/** The descriptors of `Seeded`. `words` says whether `PRNG` yields integers. */
export function stateProperties(routine: string, engine: Engine, words = false): PropertyDescriptorMap {
  if (!(engine instanceof Xoshiro)) {
    const none = { value: null };
    const PRNG = { value: (engine as Borrowed).prng };
    return { seed: none, seedLength: none, state: none, stateLength: none, byteLength: none, PRNG };
  }
  return {
    seed: { get: () => engine.state.slice(SEED_START) },
    seedLength: { get: () => engine.state.length - SEED_START },
    state: { get: () => engine.state.slice(), set: (state) => restore(routine, engine, state) },
    stateLength: { get: () => engine.state.length },
    byteLength: { get: () => engine.state.byteLength },
    PRNG: { value: words ? Object.assign(() => engine.word(), { MIN: 0, MAX: WORDS - 1 }) : () => engine.unit() },
  };
}

/** The descriptors that `Named` adds. */
export function nameProperties(name: string, engine: Engine, params: readonly number[]): PropertyDescriptorMap {
  const toJSON = (): GeneratorJSON | null =>
    engine instanceof Xoshiro
      ? { type: 'PRNG', name, state: { type: 'Uint32Array', data: [...engine.state] }, params: [...params] }
      : null;
  return { NAME: { value: name }, toJSON: { value: toJSON } };
}
