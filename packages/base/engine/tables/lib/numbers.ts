import { decodeArrow, elementOf, isArrowVector, isNumeric, scalarOf } from '@numlet/base-input';
import { checkDType, flatView, read, type View } from '@numlet/base-ndarray';
import { arrayOf, KINDS, numbersOf } from '@numlet/base-operands';
import { isCollection } from '@numlet/base-strided';

const isDate = (value: unknown): value is Date => typeof (value as Date | null)?.getTime === 'function';

const decoded = (x: unknown): unknown => (isCollection(x) && isArrowVector(x) ? decodeArrow(x) : x);

/** A plain array is a column whatever it holds, and so is never taken for nested arrays. */
const viewOfColumn = (routine: string, name: string, column: unknown): View =>
  Array.isArray(column) ? flatView(routine, name, column) : arrayOf(routine, name, column);

/** Real numbers or booleans. Unlike `numbersOf`, this reads an Arrow column from its buffers in a bundle too. */
export function decodedNumbersOf(routine: string, name: string, x: unknown): View {
  return numbersOf(routine, name, decoded(x), KINDS.realOrBool);
}

/** A column as numbers, with NaN for a gap and milliseconds for a Date. */
export function numbersOfColumn(routine: string, name: string, column: unknown): View {
  const view = viewOfColumn(routine, name, decoded(column));
  checkDType(routine, `the dtype of ${name}`, view.dtype, KINDS.realOrBool);
  if (view.dtype !== 'generic') return view;
  const { data, storage, offset, size } = view;
  const numbers = new Float64Array(size);
  for (let i = 0, at = offset; i < size; i++, at += view.strides[0]) {
    const value = storage === 'generic' ? data[at] : read(view, at);
    if (typeof value === 'number') numbers[i] = value;
    else if (isDate(value)) numbers[i] = value.getTime();
    // The name is made only for an element that may be refused.
    else numbers[i] = value === null ? NaN : elementOf(routine, `${name}[${i}]`, value);
  }
  return flatView(routine, name, numbers);
}

/** Whether the first value of a column that is not missing is text, or anything else but a number, a boolean or a Date. */
export function isTextual(routine: string, name: string, column: unknown): boolean {
  const isArrow = isCollection(column) && isArrowVector(column);
  const view = isArrow ? flatView(routine, name, column) : viewOfColumn(routine, name, column);
  for (let i = 0; view.dtype === 'generic' && i < view.size; i++) {
    const value = scalarOf(read(view, view.offset + i * view.strides[0])) ?? NaN;
    if (value === value) return !(isNumeric(value) || isDate(value));
  }
  return false;
}
