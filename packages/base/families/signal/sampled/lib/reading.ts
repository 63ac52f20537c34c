// The operands and results of strict routines on sampled data.
import { checkInteger, checkNumber, rangeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import {
  allocateRaw,
  type DataOf,
  type DType,
  flatView,
  isNDArrayLike,
  type NDArray,
  type NDArrayLike,
  showShape,
  type View,
  wrap,
} from '@numlet/base-ndarray';
import { type DTypeOfInput, isRow, KINDS, numbersOf } from '@numlet/base-operands';
import { gather, isContiguous, laneOf, runOf } from './sheets.js';

type Shaped = NDArrayLike | readonly (readonly unknown[] | ArrayBufferView)[];

export type FloatOf<X> = DTypeOfInput<X> extends 'float32' ? 'float32' : 'float64';

/** A bulk result for the input X: a typed array if that is flat, and else an ndarray. */
export type Bulk<X, D extends DType = FloatOf<X>> = [X] extends [readonly never[]]
  ? DataOf<D>
  : X extends Shaped
    ? NDArray<D>
    : DataOf<D>;

/** Real samples, of any shape. */
export const samplesOf = (routine: string, name: string, x: unknown): View =>
  numbersOf(routine, name, x, KINDS.realOrBool);

/** Real samples in one dimension. If `length` is given, that is the length of the operand `other`, and must be theirs. */
export function vectorOf(routine: string, name: string, x: unknown, other?: string, length?: number): View {
  const view = samplesOf(routine, name, x);
  if (view.shape.length !== 1)
    throw new RangeError(`${routine}: ${name} must have one dimension, but has shape ${showShape(view.shape)}`);
  if (other && view.size !== length)
    throw rangeError(routine, `the length of ${name}`, `that of ${other}, ${length}`, view.size);
  return view;
}

/** A copy of a vector, in a new array or in the one given. */
export function copyOf(
  routine: string,
  vector: View,
  copy = allocateRaw(routine, 'float64', vector.shape).data as Float64Array,
): Float64Array {
  gather(laneOf(vector), 0, 0, vector.size, copy);
  return copy;
}

/** A vector as consecutive floats, which may be the caller's own. */
export function floatsOf(routine: string, vector: View): Float64Array {
  const lane = laneOf(vector);
  return isContiguous(lane) ? runOf(lane, 0, 0, lane.length) : copyOf(routine, vector);
}

export function checkFinite(routine: string, name: string, values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++)
    if (!Number.isFinite(values[i])) throw rangeError(routine, `${name}[${i}]`, 'finite', values[i]);
  return values;
}

/** A number, which may come as an ndarray of rank 0. */
export function realOf(routine: string, name: string, given: unknown): number {
  const value = scalarOf(given);
  checkNumber(routine, name, value);
  return value;
}

/** An integer from `least` to `most`. */
export function countOf(routine: string, name: string, given: unknown, least: number, most = Infinity): number {
  const value = scalarOf(given);
  checkInteger(routine, name, value);
  if (value < least || value > most)
    throw rangeError(routine, name, most < Infinity ? `from ${least} to ${most}` : `at least ${least}`, value);
  return value + 0;
}

export const floatDTypeOf = (x: View): 'float32' | 'float64' => (x.dtype === 'float32' ? 'float32' : 'float64');

/** Room for a result that is made from `x`. */
export const allocateLike = (routine: string, x: View, shape = x.shape): View =>
  allocateRaw(routine, floatDTypeOf(x), shape, x.order);

const isShaped = (input: unknown): boolean => isNDArrayLike(input) || (Array.isArray(input) && isRow(input[0]));

/** A new array, in the container that suits the input. */
export function bulkOf(input: unknown, result: View): unknown {
  return isShaped(input) ? wrap(result) : result.data;
}

/** The same, from a typed array. */
export function bulkOfFlat(input: unknown, result: Float64Array | Float32Array | Int32Array): unknown {
  return isShaped(input) ? wrap(flatView('', '', result)) : result;
}
