import { checkChoice, rangeError, typedArrayName, typeError } from '@numlet/base-check';
import { readOptions, scalarOf } from '@numlet/base-input';
import { markAsResult } from '@numlet/base-pages';
import {
  type AccessorArray,
  accessorsOf,
  checkCollection,
  type IndexedArray,
  isAccessorArray,
} from '@numlet/base-strided';
import { checkParameters, type Distribution, factoryArguments } from './distribution.js';
import { type Engine, engineOf, type PrngOptions } from './engine.js';
import { asksForGenerator, SEEDING, SEEDING_MISTAKES } from './internal/index.js';
import { type AbsentFor, type Seeded, stateProperties } from './properties.js';

interface Arrays {
  float64: Float64Array;
  float32: Float32Array;
  generic: number[];
  int32: Int32Array;
  int16: Int16Array;
  int8: Int8Array;
  uint32: Uint32Array;
  uint16: Uint16Array;
  uint8: Uint8Array;
  uint8c: Uint8ClampedArray;
}

export type RealDType = keyof Arrays;
export type FloatDType = 'float64' | 'float32' | 'generic';
type Output = IndexedArray<number> | AccessorArray<number>;

export interface ArrayGenerator<Parameters extends number[], DTypes extends RealDType, Default extends DTypes, Absent>
  extends Seeded<Absent> {
  <D extends DTypes = Default>(
    length: number,
    ...args: [...parameters: Parameters, options?: PrngOptions & { dtype?: D }]
  ): Arrays[D];
  /** Fills `out`, and returns it. */
  assign<Out extends Output>(...args: [...parameters: Parameters, out: Out, options?: PrngOptions]): Out;
}

type DefaultOf<Options, DTypes> = (Options extends { dtype: infer D }
  ? D
  : 'dtype' extends keyof Options
    ? DTypes
    : 'float64') &
  DTypes;

export interface ArrayFactory<Parameters extends number[], DTypes extends RealDType> {
  /** A generator that takes the parameters at each call. */
  <const Options extends PrngOptions & { dtype?: DTypes } = object>(
    options?: Options,
  ): ArrayGenerator<Parameters, DTypes, DefaultOf<Options, DTypes>, AbsentFor<Options>>;
  /** A generator whose parameters are fixed. */
  <const Options extends PrngOptions & { dtype?: DTypes } = object>(
    ...args: [...parameters: Parameters, options?: Options]
  ): ArrayGenerator<[], DTypes, DefaultOf<Options, DTypes>, AbsentFor<Options>>;
}

export interface ArrayRoutine<Parameters extends number[], DTypes extends RealDType>
  extends ArrayGenerator<Parameters, DTypes, 'float64' & DTypes, never> {
  readonly factory: ArrayFactory<Parameters, DTypes>;
}

export interface ArrayRule {
  /** Each package has its own loop, and it only ever sees a Float64Array. Few have a third parameter, `c`. */
  fill(engine: Engine, a: number, b: number, out: Float64Array, c?: number): void;
  /** Rounds a draw to float32, where the nearest will not do. */
  narrow?(x: number, a: number, b: number): number;
  /** The least and greatest values of a distribution of integers. Only those may have an integer dtype. */
  support?(...parameters: number[]): readonly [number, number];
}

const CONSTRUCTORS = {
  float64: Float64Array,
  float32: Float32Array,
  generic: Array,
  int32: Int32Array,
  int16: Int16Array,
  int8: Int8Array,
  uint32: Uint32Array,
  uint16: Uint16Array,
  uint8: Uint8Array,
  uint8c: Uint8ClampedArray,
};

/** Beyond this V8 keeps a plain array in a hash table, and runs out of heap instead of throwing. */
const MAX_PLAIN = 33554432;
const CHUNK = 1024;

function dtypeOf(routine: string, rule: ArrayRule, options: unknown, fallback: RealDType): RealDType {
  readOptions(routine, options, ['dtype']);
  const given = (options as { dtype?: unknown } | undefined)?.dtype;
  if (given === undefined) return fallback;
  // Another library's dtype may be an object that prints as its name.
  const dtype = typeof given === 'object' ? String(given) : given;
  checkChoice(routine, 'options.dtype', dtype, Object.keys(CONSTRUCTORS).slice(0, rule.support ? undefined : 3));
  return dtype as RealDType;
}

function allocate(routine: string, dtype: RealDType, length: number): Output {
  if (!Number.isInteger(length) || length < 0) throw typeError(routine, 'length', 'a non-negative integer', length);
  try {
    if (dtype !== 'generic' || length <= MAX_PLAIN)
      return markAsResult(new (CONSTRUCTORS[dtype] as Float64ArrayConstructor)(length));
  } catch {
    // The engine's message names neither the routine nor the argument.
  }
  throw rangeError(routine, 'length', `small enough to allocate as ${dtype}`, length);
}

/** An integer array would turn NaN into 0 and wrap a large value, and float32 would round one: all silently. */
function checkRoom(
  distribution: Distribution,
  kind: string,
  values: number[],
  [least, greatest]: readonly [number, number],
): void {
  const [, type, bits] = /^(Int|Uint|Float(?=32))(\d+)/.exec(kind) ?? [];
  if (type === undefined) return;
  if (type !== 'Float') distribution.check(...values);
  const half = 1 << (Number(bits) - 2);
  const [low, high] =
    type === 'Float' ? [-16777216, 16777216] : type === 'Int' ? [-2 * half, 2 * half - 1] : [0, 4 * half - 1];
  if (least < low || greatest > high) {
    throw new RangeError(
      `${distribution.routine}: ${kind} holds the integers from ${low} to ${high}, but ${least} to ${greatest} are needed`,
    );
  }
}

function fill(distribution: Distribution, rule: ArrayRule, engine: Engine, values: number[], out: Output): Output {
  const [a, b, c] = values;
  const kind = typedArrayName(out);
  if (kind === 'Float64Array') {
    rule.fill(engine, a, b, out as Float64Array, c);
    return out;
  }
  if (kind?.startsWith('Big')) throw typeError(distribution.routine, 'out', 'an array of numbers', out);
  if (kind !== undefined && rule.support) checkRoom(distribution, kind, values, rule.support(...values));
  const { length } = out;
  const narrow = kind === 'Float32Array' ? rule.narrow : undefined;
  let chunk = new Float64Array(Math.min(length, CHUNK));
  for (let start = 0; start < length; start += CHUNK) {
    if (length - start < chunk.length) chunk = chunk.subarray(0, length - start);
    rule.fill(engine, a, b, chunk, c);
    if (narrow) for (let i = 0; i < chunk.length; i++) chunk[i] = narrow(chunk[i], a, b);
    if (kind !== undefined) (out as Float32Array).set(chunk, start);
    else if (isAccessorArray(out))
      for (let i = 0, to = accessorsOf(out); i < chunk.length; i++) to.set(chunk[i], start + i);
    else for (let i = 0; i < chunk.length; i++) out[start + i] = chunk[i];
  }
  return out;
}

export function arrayRoutine<Parameters extends number[], DTypes extends RealDType>(
  distribution: Distribution,
  rule: ArrayRule,
): ArrayRoutine<Parameters, DTypes> {
  const { routine, parameters, words } = distribution;
  const factory = (...setup: unknown[]): object => {
    const { engine, fixed, options } = factoryArguments(distribution, setup);
    const fallback = dtypeOf(routine, rule, options, 'float64');
    const last = fixed.length > 0 ? 0 : parameters.length;
    /** A call may bring a seed of its own, which leaves this generator as it is. */
    const engineFor = (given: unknown): Engine => {
      if (given === undefined) return engine;
      given = readOptions(routine, given, SEEDING, SEEDING_MISTAKES);
      return asksForGenerator(given) ? engineOf(routine, given as PrngOptions, words) : engine;
    };
    const parametersOf = (args: unknown[]): number[] => {
      if (last === 0) return fixed;
      const given = parameters.map((_, i) => scalarOf(args[i]));
      checkParameters(distribution, ...given);
      return given as number[];
    };
    const create = (length: number, ...args: unknown[]): Output => {
      const values = parametersOf(args);
      const out = allocate(routine, dtypeOf(routine, rule, args[last], fallback), scalarOf(length));
      return fill(distribution, rule, engineFor(args[last]), values, out);
    };
    const assign = (...args: unknown[]): Output => {
      const values = parametersOf(args);
      checkCollection(routine, 'out', args[last]);
      return fill(distribution, rule, engineFor(args[last + 1]), values, args[last] as Output);
    };
    return Object.defineProperties(Object.assign(create, { assign }), stateProperties(routine, engine, words));
  };
  return Object.assign(factory(), { factory }) as ArrayRoutine<Parameters, DTypes>;
}
