// Codes for one column of keys, in any container.
import { rangeError, typedArrayName, typeError } from '@numlet/base-check';
import { type ArrowVector, decodeArrow, isArrowVector } from '@numlet/base-input';
import { dtypeOfData, flatView, isNDArrayLike, read, type View, viewOf } from '@numlet/base-ndarray';
import { isCollection } from '@numlet/base-strided';
import { codeDictionary, codeText } from './arrow.js';
import type { Coding } from './types.js';
import { codeAsNumbers, codeValues } from './values.js';

function codeArrow(routine: string, name: string, column: ArrowVector): Coding {
  if (column.type.dictionary)
    return codeDictionary(routine, name, column, (entries) => codeArrow(routine, name, entries));
  const coding = /^(Large)?Utf8$/.test(`${column.type}`) && codeText(routine, name, column);
  if (coding) return coding;
  const values = decodeArrow(column);
  return codeKeys(routine, name, values === column ? [...column] : values);
}

/** The elements of a vector, side by side. */
function elementsOf(view: View): ArrayLike<unknown> {
  const { data, size, offset, storage } = view;
  if (view.strides[0] === 1 && typedArrayName(data) && storage !== 'bool')
    return (data as Float64Array).subarray(offset, offset + size);
  const elements = /^(float|u?int)/.test(storage) ? new Float64Array(size) : new Array<unknown>(size);
  for (let i = 0; i < size; i++) elements[i] = read(view, offset + i * view.strides[0]);
  return elements;
}

export function codeKeys(routine: string, name: string, given: unknown): Coding {
  if (Array.isArray(given)) return codeValues(routine, name, given);
  const view = isNDArrayLike(given)
    ? viewOf(routine, name, given)
    : isCollection(given)
      ? flatView(routine, name, given)
      : undefined;
  if (view?.shape.length !== 1 || view.dtype.startsWith('complex'))
    throw typeError(routine, name, 'a list of keys, or a record of such lists', given);
  if (view.size >= 2 ** 31) throw rangeError(routine, `the length of ${name}`, 'below 2^31', view.size);
  if (isArrowVector(given as object)) return codeArrow(routine, name, given as ArrowVector);
  const keys = elementsOf(view) as Float64Array;
  const dtype = dtypeOfData(keys);
  if (dtype === 'generic') return codeValues(routine, name, keys);
  if (dtype === 'float64' || dtype === 'int32') return codeAsNumbers(routine, keys);
  return codeAsNumbers(
    routine,
    dtype === 'float32' || dtype === 'uint32' ? new Float64Array(keys) : new Int32Array(keys),
  );
}
