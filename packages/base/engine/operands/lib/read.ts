import { typeError } from '@numlet/base-check';
import { arrowValues, elementOf, exactNumbers } from '@numlet/base-input';
import {
  allocateRaw,
  checkDType,
  checkShape,
  checkWritable,
  flatView,
  isNDArrayLike,
  type NDArray,
  sameShape,
  showShape,
  type View,
  viewOf,
} from '@numlet/base-ndarray';
import { type Collection, isCollection } from '@numlet/base-strided';
import { numbersIn, valuesIn } from './elements.js';
import { isRow, readNested, shapeOfNested } from './nested.js';

function nestedView(routine: string, name: string, x: unknown[]): View {
  const view = allocateRaw(routine, 'float64', checkShape(routine, `the shape of ${name}`, shapeOfNested(routine, x)));
  readNested(routine, name, x, view, true, (index, value, where) => {
    view.data[index] = typeof value === 'boolean' ? +value : elementOf(routine, where(), value);
  });
  return view;
}

/**
 * An ndarray, a flat array or nested arrays, as a view. Nested arrays and BigInts are copied to float64, and all else is
 * shared. `others` starts the list in the error, for a routine that takes more.
 */
export function arrayOf(routine: string, name: string, x: unknown, others = ''): View {
  if (isNDArrayLike(x)) return viewOf(routine, name, x);
  if (!isCollection(x))
    throw typeError(
      routine,
      name,
      others ? `${others}an array-like or an ndarray` : 'an ndarray or an array-like object',
      x,
    );
  if (Array.isArray(x) && isRow(x[0])) return nestedView(routine, name, x);
  const view = flatView(routine, name, exactNumbers<Collection<unknown>>(routine, name, x));
  if (view.storage !== 'accessor') return view;
  const column = flatView(routine, name, arrowValues(x));
  // Arrow's integers count as float64 where they lie, so that no result wraps, or changes its dtype with a null.
  return /int/.test(column.dtype) ? Object.assign(column, { dtype: 'float64' }) : column;
}

/** The same, whose dtype must be of the given kinds. The elements of a generic array are not looked at. */
export function arrayOfKinds(routine: string, name: string, x: unknown, kinds: string): View {
  const view = arrayOf(routine, name, x);
  if (view.dtype !== 'float64') checkDType(routine, `the dtype of ${name}`, view.dtype, kinds);
  return view;
}

/** The same, for a routine of numbers. */
export function numbersOf(routine: string, name: string, x: unknown, kinds: string): View {
  const view = arrayOfKinds(routine, name, x, kinds);
  return view.dtype === 'generic' ? numbersIn(routine, name, view) : view;
}

/** An array for a routine that tests or compares its elements, whatever they are. */
export function valuesOf(routine: string, name: string, x: unknown): View {
  return valuesIn(routine, arrayOf(routine, name, x));
}

/** A writable ndarray or a flat array, as a view. */
export function outputOf(routine: string, name: string, out: unknown): View {
  if (isNDArrayLike(out)) return checkWritable(routine, name, viewOf(routine, name, out));
  if (!isCollection(out)) throw typeError(routine, name, 'an array-like or an ndarray', out);
  const first = (out as ArrayLike<unknown>)[0];
  if (isRow(first) || (typeof first === 'bigint' && !Array.isArray(out))) {
    throw typeError(routine, name, 'an ndarray or a flat array of numbers', out);
  }
  return flatView(routine, name, out);
}

/** The result of a reduction: for plain data, a plain value in place of an ndarray of rank 0. */
export function plainIfScalar(x: unknown, result: NDArray): unknown {
  return !isNDArrayLike(x) && result.ndims === 0 ? result.get() : result;
}

/** What describes an array: the object itself if it has the field, and else its view. */
export function describing<T>(routine: string, x: T, field: 'shape' | 'dtype' | 'order'): T | View {
  const isArray = isNDArrayLike(x) || isCollection(x);
  return isArray && !(field in (x as object)) ? arrayOf(routine, 'x', x) : x;
}

/** A user's output, which must have this shape. */
export function outputShaped(routine: string, out: unknown, shape: readonly number[]): View {
  const view = outputOf(routine, 'out', out);
  if (sameShape(view.shape, shape)) return view;
  throw new RangeError(`${routine}: out must have shape ${showShape(shape)}, but has ${showShape(view.shape)}`);
}
