import { readOptions } from '@numlet/base-input';
import { BooleanArray, complexArrayOver } from '@numlet/base-packed';
import { markAsResult } from '@numlet/base-pages';
import type { Collection, IndexedArray, Order } from '@numlet/base-strided';
import { checkDType, isComplexDType, TABLE } from './dtypes.js';
import { checkOrder, checkShape, MAX_PLAIN, showShape, sizeOf, stridesOf } from './shape.js';
import type { ComplexDType, DType, OutputOptions } from './types.js';
import { View, write } from './view.js';

/** Zeroed storage for `size` elements. */
export function createData(dtype: DType, size: number): IndexedArray<unknown> {
  // A constructor that is named in the code is quicker to call than one from the table.
  if (dtype === 'float64') return new Float64Array(size);
  if (dtype === 'generic') return new Array(size).fill(0);
  return new TABLE[dtype].Storage(isComplexDType(dtype) ? 2 * size : size) as Float64Array;
}

/**
 * Like `allocate`, but a bool or complex array has no class for users, and so serves only as a temporary.
 * An operation whose results are real or generic keeps those classes out of its bundle by using this.
 */
export function allocateRaw(routine: string, dtype: DType, shape: readonly number[], order: Order = 'row-major'): View {
  const size = sizeOf(shape);
  let data: IndexedArray<unknown>;
  if (dtype === 'generic' && size > 0) checkShape(routine, 'the generic shape', shape, MAX_PLAIN);
  try {
    data = createData(dtype, size);
    if (size > 4096) markAsResult(data);
  } catch {
    throw new RangeError(`${routine}: the ${dtype} shape ${showShape(shape)} is too large to allocate`);
  }
  const source = { dtype, storage: dtype, data, buffer: data, order, readonly: false, fresh: true };
  return new View(source, shape, stridesOf(shape, order), 0);
}

function packBooleans({ data }: View): Collection<unknown> {
  return new BooleanArray((data as Uint8Array).buffer);
}

function packComplex({ dtype, data }: View): Collection<unknown> {
  return complexArrayOver(dtype as ComplexDType, (data as Float64Array).buffer);
}

/** Like `allocate`, for any dtype but the complex ones. */
export function allocateBool(routine: string, dtype: DType, shape: readonly number[], order?: Order): View {
  const view = allocateRaw(routine, dtype, shape, order);
  if (dtype === 'bool') view.buffer = packBooleans;
  return view;
}

/** Like `allocate`, for any dtype but bool. */
export function allocateComplex(routine: string, dtype: DType, shape: readonly number[], order?: Order): View {
  const view = allocateRaw(routine, dtype, shape, order);
  if (isComplexDType(dtype)) view.buffer = packComplex;
  return view;
}

/** A new contiguous array of zeros, of a checked shape. */
export function allocate(routine: string, dtype: DType, shape: readonly number[], order?: Order): View {
  return (dtype === 'bool' ? allocateBool : allocateComplex)(routine, dtype, shape, order);
}

/** Allocates zeros from a user's shape and options. `kinds` lists the kinds of dtype allowed, as for `checkDType`. */
export function allocateFrom(
  routine: string,
  shape: unknown,
  options: OutputOptions | undefined,
  kinds?: string,
): View {
  const { dtype = 'float64', order = 'row-major' } = readOptions(routine, options, ['dtype', 'order']) ?? {};
  const checked = checkShape(routine, 'shape', shape);
  return allocate(routine, checkDType(routine, 'dtype', dtype, kinds), checked, checkOrder(routine, order));
}

const NONE: readonly number[] = [];

/** A temporary of rank 0 that holds a value. */
export function scalarView(dtype: DType, value: unknown): View {
  const view = allocateRaw('', dtype, NONE);
  write(view, 0, value);
  return view;
}
