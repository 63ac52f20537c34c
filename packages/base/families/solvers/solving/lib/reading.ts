import { checkBoolean, rangeError, typeError } from '@numlet/base-check';
import { floatOf, type Mistakes, readStrictOptions, scalarOf } from '@numlet/base-input';
import { type NDArrayLike, read, showShape, type View } from '@numlet/base-ndarray';
import { eachValue, KINDS, numbersOf } from '@numlet/base-operands';
import type { ArrowColumn } from '@numlet/base-strided';

/** A number, or a result of rank 0. */
export type NumberLike = number | NDArrayLike;

/** A flat array, an Arrow column or a vector of numbers. */
export type List = ArrayLike<number> | ArrowColumn<number | bigint> | NDArrayLike;

/** The least and the greatest value of a variable. null is no limit. */
export type Bound = readonly (number | null)[];

export interface SolverOptions {
  /** With false, a solver that does not converge returns its best so far, and does not throw. */
  strict?: boolean;
  /** The most calls of the function. */
  maxEvaluations?: number;
}

export interface Tolerances {
  /** The error allowed, as a fraction of the result. */
  rtol?: number;
  /** The error allowed in any case, in the result's own units. */
  atol?: number;
}

export interface Outcome {
  /** The calls of the function. */
  evaluations: number;
  converged: boolean;
  /** Why it has not converged. */
  message?: string;
}

const MISTAKES: Mistakes = [
  [/^(max(iter(ations)?|n?fev|fun|steps)|limit)$/, 'use maxEvaluations'],
  [/^args$/, 'let the function close over them'],
];

/** Reads the options of a solver that has the `own` ones beside `strict` and `maxEvaluations`. */
export function readSolverOptions<T extends SolverOptions & Tolerances>(
  routine: string,
  given: T | undefined,
  surplus: readonly unknown[],
  own: readonly string[],
  mistakes: Mistakes = [],
): Partial<T> {
  if (given === undefined && surplus.length === 0) return {};
  const known = [...own, 'strict', 'maxEvaluations'];
  const options: Partial<T> = readStrictOptions(routine, given, surplus, known, [...mistakes, ...MISTAKES]) ?? {};
  if (options.strict !== undefined) checkBoolean(routine, 'strict', options.strict);
  for (const name of ['maxEvaluations', 'rtol', 'atol'] as const) {
    const least = +(name === 'maxEvaluations');
    if (options[name] !== undefined && finiteOf(routine, name, options[name]) < least)
      throw rangeError(routine, name, `at least ${least}`, options[name]);
  }
  return options;
}

/** One number, which may be NaN or infinite. */
export function realOf(routine: string, name: string, given: unknown): number {
  if (typeof given === 'number') return given;
  const value = scalarOf(given);
  if (typeof value !== 'number') throw typeError(routine, name, 'a number', value);
  return value;
}

export function finiteOf(routine: string, name: string, given: unknown): number {
  const value = realOf(routine, name, given);
  if (!Number.isFinite(value)) throw rangeError(routine, name, 'finite', value);
  return value;
}

/** A copy of an array's elements, in row-major order. */
export function floatsOf(view: View): Float64Array {
  const floats = new Float64Array(view.size);
  if (view.shape.length === 1 && view.storage === 'float64' && view.dense) {
    floats.set((view.data as Float64Array).subarray(view.begin, view.end));
  } else {
    let i = 0;
    eachValue(view, (value) => {
      floats[i++] = floatOf(value);
    });
  }
  return floats;
}

function vectorOf(routine: string, name: string, given: unknown): View {
  const view = numbersOf(routine, name, given, KINDS.realOrBool);
  if (view.shape.length === 1) return view;
  throw new RangeError(`${routine}: ${name} must have one dimension, but has shape ${showShape(view.shape)}`);
}

/** A copy of a list whose numbers may be NaN or infinite. */
export const listOf = (routine: string, name: string, given: unknown): Float64Array =>
  floatsOf(vectorOf(routine, name, given));

export function checkFinite(routine: string, name: string, values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++)
    if (!Number.isFinite(values[i])) finiteOf(routine, `${name}[${i}]`, values[i]);
  return values;
}

/** A start: one finite number, or a list of at least one. */
export function startOf(routine: string, name: string, given: unknown): { values: Float64Array; isScalar: boolean } {
  if (typeof scalarOf(given) === 'number')
    return { values: Float64Array.of(finiteOf(routine, name, given)), isScalar: true };
  const values = checkFinite(routine, name, listOf(routine, name, given));
  if (values.length === 0) throw rangeError(routine, `the length of ${name}`, 'at least 1', 0);
  return { values, isScalar: false };
}

/** Copies the list that a callback has returned to `out`, whose length it must have. A gap in it is a slip, not a NaN. */
export function copyResult(routine: string, name: string, given: unknown, out: Float64Array): void {
  const isFlat = Array.isArray(given) || given instanceof Float64Array;
  const view = isFlat ? undefined : vectorOf(routine, name, given);
  const length = view?.size ?? (given as number[]).length;
  if (length !== out.length) throw rangeError(routine, `the length of ${name}`, `${out.length}`, length);
  for (let i = 0; i < length; i++) {
    const value = view ? read(view, view.offset + i * view.strides[0]) : (given as unknown[])[i];
    out[i] = typeof value === 'number' ? value : realOf(routine, `element ${i} of ${name}`, value);
  }
}

/** A new plain array, which a callback may keep or change. */
export function plainOf(values: ArrayLike<number>): number[] {
  const list = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) list[i] = values[i];
  return list;
}

export interface Box {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** Reads `[low, high]` for each variable, and checks that the start lies within them. One variable needs no outer list. */
export function boxOf(routine: string, bounds: unknown, start: Float64Array): Box {
  const n = start.length;
  const box = { low: new Float64Array(n).fill(-Infinity), high: new Float64Array(n).fill(Infinity) };
  if (bounds === undefined) return box;
  const isPair = n === 1 && Array.isArray(bounds) && bounds.length === 2;
  const pairs = isPair ? [bounds] : bounds;
  if (!Array.isArray(pairs) || pairs.length !== n)
    throw typeError(routine, 'bounds', `a list of ${n}, with [low, high] for each variable`, bounds);
  for (let i = 0; i < n; i++) {
    const name = `bounds[${i}]`;
    const pair = pairs[i] ?? [null, null];
    if (!Array.isArray(pair) || pair.length !== 2) throw typeError(routine, name, '[low, high]', pair);
    const low = realOf(routine, `${name}[0]`, pair[0] ?? -Infinity);
    const high = realOf(routine, `${name}[1]`, pair[1] ?? Infinity);
    if (!(low <= start[i] && start[i] <= high))
      throw rangeError(routine, `the start of variable ${i}`, `within its bounds, from ${low} to ${high}`, start[i]);
    box.low[i] = low;
    box.high[i] = high;
  }
  return box;
}

export const clampTo = ({ low, high }: Box, i: number, x: number): number => Math.min(Math.max(x, low[i]), high[i]);

/** Two offsets from x of about `step`, within the bounds: one to each side if there is room, and else both to one. */
export function offsetsIn({ low, high }: Box, i: number, x: number, step: number): [number, number] {
  const [below, above] = [x - low[i], high[i] - x];
  if (step <= below && step <= above) return [step, -step];
  const inward = above >= below ? Math.min(step, above / 2) : -Math.min(step, below / 2);
  return [inward, 2 * inward];
}
