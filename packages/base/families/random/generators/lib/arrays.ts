// Arrays of an algorithm's draws. The routine of base/random makes and checks them, with the algorithm as its `prng`.
import { checkChoice } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import { arrayRoutine, type Engine, type FloatDType, narrowUniform, type RealDType } from '@numlet/base-random';
import { asksForGenerator, SEEDING } from '@numlet/base-random/internal';
import type { Algorithm, Form, Words } from './algorithm.js';
import { type GeneratorOptions, type Prng, prngOf, type Source, type Stateful, sourceOf } from './generator.js';

interface Arrays {
  float64: Float64Array;
  float32: Float32Array;
  generic: number[];
  int32: Int32Array;
  uint32: Uint32Array;
}

/** The dtypes that may hold an algorithm's integers. */
export type WordDType = 'float64' | 'generic' | 'int32' | 'uint32';

type Output =
  | { length: number; [index: number]: number }
  | { length: number; get(index: number): number; set(value: number, index: number): void };

export interface ArrayStream<State extends Words, DTypes extends keyof Arrays, Default extends DTypes> {
  <D extends DTypes = Default>(length: number, options?: GeneratorOptions<State> & { dtype?: D }): Arrays[D];
  /** Fills `out`, and returns it. */
  assign<Out extends Output>(out: Out, options?: GeneratorOptions<State>): Out;
}

export interface WithPrng<State extends Words> extends Stateful<State> {
  /** The generator underneath. */
  readonly PRNG: Prng<State>;
}

export interface ArrayPrng<State extends Words, Integers extends WordDType, Units extends FloatDType>
  extends ArrayStream<State, WordDType, Integers>,
    WithPrng<State> {
  /** Makes an array of numbers in [0, 1) from the same state. */
  readonly normalized: ArrayStream<State, FloatDType, Units>;
}

export interface ArrayPrngRoutine<State extends Words> extends ArrayPrng<State, 'float64', 'float64'> {
  /** A generator of its own. `idtype` is the default dtype of its integers, and `ndtype` that of `normalized`. */
  factory<Integers extends WordDType = 'float64', Units extends FloatDType = 'float64'>(
    options?: GeneratorOptions<State> & { idtype?: Integers; ndtype?: Units },
  ): ArrayPrng<State, Integers, Units>;
}

function fill(engine: Engine, _a: number, _b: number, out: Float64Array): void {
  const { prng } = engine as Engine & { prng: () => number };
  for (let i = 0; i < out.length; i++) out[i] = prng();
}

type Options = (GeneratorOptions<Words> & { dtype?: RealDType }) | undefined;

/** Reads the options of one call. To ignore a `name` there would give another algorithm's stream than was asked for. */
export function callOptions<T>(routine: string, options: T): T {
  return readOptions(routine, options, SEEDING, [[/^name$/, 'give it to the factory']]);
}

/** The function that makes arrays of one form of a source's draws, and its `assign`. */
export function arrayStreamOf(
  routine: string,
  source: Source<Words>,
  form: Form,
  dtype: RealDType | undefined,
): object {
  const { algorithm } = source;
  const rule =
    form === 'integers'
      ? { fill, support: () => [algorithm.min, algorithm.max] as const }
      : { fill, narrow: (x: number) => narrowUniform(x, 0, 1) };
  const { factory } = arrayRoutine<[], RealDType>({ routine, parameters: [], check() {} }, rule);
  const arrays = factory({ prng: algorithm[form](source), dtype });
  /** A call may bring a seed of its own, which is this algorithm's too. */
  const forCall = (given: Options): object | undefined => {
    const options = callOptions(routine, given);
    if (!asksForGenerator(options)) return options;
    return {
      ...options,
      seed: undefined,
      state: undefined,
      prng: algorithm[form](sourceOf(routine, algorithm, options)),
    };
  };
  const create = (length: number, options?: Options): unknown => arrays(length, forCall(options));
  const assign = (out: Float64Array, options?: Options): unknown => arrays.assign(out, forCall(options));
  return Object.assign(create, { assign });
}

/** Gives such a function the properties of `WithPrng`. */
export function withSource(stream: object, source: Source<Words>): object {
  return Object.defineProperties(stream, { ...source.properties, PRNG: { value: prngOf(source) } });
}

/** Another library's dtype may be an object that prints as its name. */
function defaultDType(routine: string, name: string, given: unknown, choices: readonly RealDType[]): RealDType {
  const dtype = typeof given === 'object' ? String(given) : (given ?? 'float64');
  checkChoice(routine, `options.${name}`, dtype, choices);
  return dtype as RealDType;
}

export function arrayPrngRoutine<State extends Words>(
  routine: string,
  algorithm: Algorithm<State>,
): ArrayPrngRoutine<State> {
  const factory = (options?: GeneratorOptions<State> & { idtype?: unknown; ndtype?: unknown }): object => {
    const { idtype, ndtype } =
      readOptions(routine, options, ['idtype', 'ndtype'], [[/^dtype$/, 'use idtype or ndtype']]) ?? {};
    const source: Source<Words> = sourceOf(routine, algorithm, options);
    const integers = arrayStreamOf(
      routine,
      source,
      'integers',
      defaultDType(routine, 'idtype', idtype, ['float64', 'generic', 'int32', 'uint32']),
    );
    const normalized = arrayStreamOf(
      routine,
      source,
      'units',
      defaultDType(routine, 'ndtype', ndtype, ['float64', 'float32', 'generic']),
    );
    return withSource(Object.assign(integers, { normalized }), source);
  };
  return Object.assign(factory(), { factory }) as ArrayPrngRoutine<State>;
}
