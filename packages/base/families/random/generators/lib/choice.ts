// The routines whose `name` option chooses the algorithm.
import { checkChoice } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import { type Named, named, nameProperties, type RanduOptions, stateProperties } from '@numlet/base-random';
import { refuseSeeding } from '@numlet/base-random/internal';
import type { Algorithm, Words } from './algorithm.js';
import { type GeneratorOptions, type Prng, prngOf, type Stream, sourceOf, streamOf } from './generator.js';
import { MINSTD, MINSTD_SHUFFLE } from './minstd.js';
import { MT19937 } from './twister.js';

export type AlgorithmName = 'mt19937' | 'minstd' | 'minstd-shuffle';

/** The kind of an algorithm's seed and state. */
export type StateOf<Name extends AlgorithmName> = Name extends 'mt19937' ? Uint32Array : Int32Array;

export interface ChoiceOptions<Name extends AlgorithmName> extends GeneratorOptions<StateOf<Name>> {
  /** The algorithm, whose stream is stdlib's. */
  name: Name;
}

export interface Chosen<State extends Words> extends Stream<State> {
  /** The generator underneath. */
  readonly PRNG: Prng<State>;
}

export interface Randu extends Named {
  (): number;
  /** The least result, 0. */
  readonly MIN: number;
  /** The greatest result, 1 - 2^-53. */
  readonly MAX: number;
}

const ALGORITHMS: Record<AlgorithmName, Algorithm<Words>> = {
  mt19937: MT19937,
  minstd: MINSTD,
  'minstd-shuffle': MINSTD_SHUFFLE,
};

export function algorithmNamed(routine: string, name: unknown): Algorithm<Words> {
  checkChoice(routine, 'options.name', name, Object.keys(ALGORITHMS));
  return ALGORITHMS[name as AlgorithmName];
}

/** The algorithm that the options ask for, unless that is numlet's own. */
export function otherAlgorithm(routine: string, options: { name?: unknown } | undefined): Algorithm<Words> | undefined {
  const name = readOptions(routine, options, ['name'])?.name;
  if (name === undefined) return undefined;
  checkChoice(routine, 'options.name', name, ['xoshiro128**', ...Object.keys(ALGORITHMS)]);
  return ALGORITHMS[name as AlgorithmName];
}

/** The integers of an algorithm, or its numbers in [0, 1) for `randu`. */
export function chosen(
  routine: string,
  kind: 'randi' | 'randu',
  algorithm: Algorithm<Words>,
  options: GeneratorOptions<Words> | undefined,
): Chosen<Words> {
  const source = sourceOf(routine, algorithm, options);
  const stream = streamOf(source, kind === 'randi' ? 'integers' : 'units', kind);
  return Object.defineProperty(stream, 'PRNG', { value: prngOf(source) }) as Chosen<Words>;
}

/** A generator of numbers in [0, 1). */
export function randuOf(
  routine: string,
  options: RanduOptions | ChoiceOptions<AlgorithmName> | undefined,
): Randu | Chosen<Words> {
  const algorithm = otherAlgorithm(routine, options);
  if (algorithm) return chosen(routine, 'randu', algorithm, options);
  const engine = named(routine, options as RanduOptions | undefined);
  const draw = (given: unknown = undefined): number => {
    if (given !== undefined) refuseSeeding(routine, given);
    return engine.unit();
  };
  return Object.defineProperties(draw, {
    ...stateProperties(routine, engine),
    ...nameProperties('randu', engine, []),
    MIN: { value: 0 },
    MAX: { value: 1 - Number.EPSILON / 2 },
  }) as Randu;
}
