import { rangeError, typedArrayName, typeError } from '@numlet/base-check';
import { arrowValues, elementOf } from '@numlet/base-input';
import type { NDArrayLike } from '@numlet/base-ndarray';
import { type ArrowColumn, type Collection, isAccessorArray, isCollection } from '@numlet/base-strided';
import { totalMagnitude } from './moments.js';

/** A plain, typed or get/set array of numbers, an Arrow column, or an ndarray of one dimension. */
export type Sample = Collection<number | boolean | bigint> | ArrowColumn<number | boolean | bigint> | NDArrayLike;

/** The same, of any values. Those that print alike name one group. */
export type Labels = Collection<unknown> | ArrowColumn | NDArrayLike;

/** The fields of an ndarray, also of one that a worker has received; undefined for anything else. */
export function layoutOf(x: unknown): NDArrayLike | undefined {
  const layout = (x as { _view?: NDArrayLike } | undefined)?._view;
  if ((x as NDArrayLike | undefined)?.strides) return x as NDArrayLike;
  // A clone's complex numbers are only their parts.
  return layout?.strides && !`${layout.dtype}`.startsWith('complex') ? layout : undefined;
}

function gathered(data: Collection<unknown>, length: number, stride: number, offset: number): ArrayLike<unknown> {
  if (stride === 1 && typedArrayName(data)) return (data as Float64Array).subarray(offset, offset + length);
  const elements = new Array<unknown>(length);
  if (isAccessorArray(data)) for (let i = 0; i < length; i++) elements[i] = data.get(offset + i * stride);
  else for (let i = 0; i < length; i++) elements[i] = data[offset + i * stride];
  return elements;
}

/** The elements of a vector, to be read by index and not written. */
export function elementsOf(routine: string, name: string, x: unknown): ArrayLike<unknown> {
  if (Array.isArray(x) || typedArrayName(x)) return x as unknown[];
  const layout = layoutOf(x);
  if (layout?.shape.length === 1) {
    const { data, shape, strides, offset } = layout;
    const last = offset + (shape[0] - 1) * strides[0];
    if (shape[0] === 0 || (Math.min(offset, last) >= 0 && Math.max(offset, last) < data.length)) {
      return gathered(data, shape[0], strides[0], offset);
    }
    throw new RangeError(`${routine}: ${name} reaches outside its buffer`);
  }
  if (layout || !isCollection(x)) throw typeError(routine, name, 'an array-like or an ndarray of one dimension', x);
  return gathered(arrowValues(x), x.length, 1, 0);
}

/** A copy that the caller may change, in which a missing value is NaN. */
export function numbersOf(routine: string, name: string, x: unknown, least: number): Float64Array {
  const elements = elementsOf(routine, name, x);
  const { length } = elements;
  if (length < least) throw rangeError(routine, `the length of ${name}`, `at least ${least}`, length);
  const values = new Float64Array(length);
  if (ArrayBuffer.isView(elements) && typeof elements[0] === 'number') values.set(elements as Float64Array);
  else {
    for (let i = 0; i < length; i++) {
      const value = elements[i];
      values[i] = typeof value === 'number' ? value : elementOf(routine, `${name}[${i}]`, value);
    }
  }
  return values;
}

/** The same numbers, only to be read: a plain array of numbers needs no copy, which would cost a short call most. */
export function borrowedNumbersOf(routine: string, name: string, x: unknown, least: number): ArrayLike<number> {
  if (Array.isArray(x) && x.length >= least) {
    let i = 0;
    while (i < x.length && typeof x[i] === 'number') i++;
    if (i === x.length) return x;
  }
  return numbersOf(routine, name, x, least);
}

/** Throws for the first value that is not from `low` to `high`. */
export function checkEach<Values extends ArrayLike<number>>(
  routine: string,
  name: string,
  values: Values,
  needed: string,
  low: number,
  high: number,
): Values {
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] >= low && values[i] <= high)) throw typeError(routine, `${name}[${i}]`, needed, values[i]);
  }
  return values;
}

/** For a test on moments. */
export function finiteOf(routine: string, name: string, x: unknown, least: number): Float64Array {
  const values = numbersOf(routine, name, x, least);
  if (Number.isFinite(totalMagnitude(values))) return values;
  return checkEach(routine, name, values, 'a finite number', -Number.MAX_VALUE, Number.MAX_VALUE);
}

/** For a test on order, in which an infinity has its place. */
export function orderedOf(routine: string, name: string, x: unknown, least: number): Float64Array {
  return checkEach(routine, name, numbersOf(routine, name, x, least), 'a number', -Infinity, Infinity);
}

/** Checks frequencies, and gives their total. */
export function checkCounts(routine: string, name: string, counts: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < counts.length; i++) {
    if (!(Number.isSafeInteger(counts[i]) && counts[i] >= 0)) {
      throw typeError(routine, `${name}[${i}]`, 'a non-negative integer below 2^53', counts[i]);
    }
    total += counts[i];
  }
  return total;
}

export function checkPaired(routine: string, name: string, { length }: ArrayLike<unknown>, needed: number): void {
  if (length !== needed) throw rangeError(routine, `the length of ${name}`, `that of x, ${needed}`, length);
}

/** x - y, or x alone if there is no y, as `read` takes them. */
export function differencesOf(routine: string, x: unknown, y: unknown, read: typeof finiteOf): Float64Array {
  const values = read(routine, 'x', x, 2);
  if (y === undefined) return values;
  const others = read(routine, 'y', y, 0);
  checkPaired(routine, 'y', others, values.length);
  let check = 0;
  for (let i = 0; i < values.length; i++) check += 0 * (values[i] -= others[i]);
  return check === 0 ? values : read(routine, '(x - y)', values, 2);
}

/** The rows of a table of frequencies, each to be read as a sample. */
export function rowsOf(routine: string, name: string, x: unknown): unknown[] {
  if (Array.isArray(x)) return x;
  const layout = layoutOf(x);
  if (layout?.shape.length !== 2) throw typeError(routine, name, 'an array of rows or an ndarray of two dimensions', x);
  const { data, shape, strides, offset } = layout;
  return Array.from({ length: shape[0] }, (_, i) => ({
    data,
    shape: [shape[1]],
    strides: [strides[1]],
    offset: offset + i * strides[0],
  }));
}
