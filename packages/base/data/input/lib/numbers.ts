// Single values: scalars, indices, and the elements of plain data.
import { rangeError, typedArrayName, typeError } from '@numlet/base-check';

/** The element of an ndarray of rank 0, which is what a reduction gives. Any other value is returned as it is. */
export function scalarOf<T>(value: T): T {
  const array = value as { ndims?: number; get?(): T; valueOf(): T } | null;
  return typeof value === 'object' && array?.ndims === 0 ? (array.get ?? array.valueOf).call(array) : value;
}

/** Whether a value stands for a number in data: it is one, or is a boolean, a BigInt, or missing. */
export function isNumeric(value: unknown): boolean {
  return (
    typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint' || (value ?? null) === null
  );
}

/** A value that `isNumeric`, as a float. A missing one is NaN, as is a BigInt that would be rounded. */
export function floatOf(value: unknown): number {
  const number = Number(value ?? NaN);
  return typeof value === 'bigint' && !(Number.isFinite(number) && BigInt(number) === value) ? NaN : number;
}

function convert(given: unknown): number {
  // A Date, an ndarray of rank 0 or a decimal says what its value is.
  const value = typeof given === 'object' ? given?.valueOf?.() : given;
  if (typeof value === 'string') return value.trim() === '' ? NaN : Number(value);
  if (!isNumeric(value)) throw typeError('numlet', 'a value', 'a number', given);
  return floatOf(value);
}

/**
 * A value as a float, as an accumulator takes it: text is parsed. Null, undefined and a blank string are missing, and so
 * NaN, as is a BigInt that would be rounded.
 */
export function numberOf(value: unknown): number {
  // Apart, so that V8 inlines this much, and leaves out the call until it has run.
  return typeof value === 'number' ? value : convert(value);
}

/** An element of data as a float. A missing one is NaN. Text, a Date or another object is refused by its name. */
export function elementOf(routine: string, name: string, given: unknown): number {
  const value = scalarOf(given);
  if (!isNumeric(value)) throw typeError(routine, name, 'a number', value);
  const number = floatOf(value);
  if (typeof value === 'bigint' && Number.isNaN(number)) throw rangeError(routine, name, 'exact in float64', value);
  return number;
}

/** An array of BigInts as a Float64Array, if that loses nothing. Any other value is returned as it is. */
export function exactNumbers<T>(routine: string, name: string, values: T): T | Float64Array {
  const list = values as ArrayLike<unknown>;
  if (Array.isArray(values) ? typeof list[0] !== 'bigint' : !typedArrayName(values)?.startsWith('Big')) return values;
  const numbers = new Float64Array(list.length);
  for (let i = 0; i < numbers.length; i++) {
    // The name is made only for an element that may be refused.
    numbers[i] = (typeof list[i] === 'bigint' && floatOf(list[i])) || elementOf(routine, `${name}[${i}]`, list[i]);
  }
  return numbers;
}
