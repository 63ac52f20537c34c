import { rangeError, typedArrayName } from '@numlet/base-check';

function convert(value: unknown): number {
  if (typeof value === 'bigint')
    return Number.isFinite(Number(value)) && BigInt(Number(value)) === value ? Number(value) : NaN;
  return value === null || (typeof value === 'string' && value.trim() === '') ? NaN : Number(value);
}

/** A value as a float. Null, undefined and a blank string are missing, and so NaN, as is a BigInt that would be rounded. */
export function numberOf(value: unknown): number {
  // Apart, so that V8 inlines this much, and leaves out the call until it has run.
  return typeof value === 'number' ? value : convert(value);
}

/** An array of BigInts as a Float64Array, if that loses nothing. Any other value is returned as it is. */
export function exactNumbers<T>(routine: string, name: string, values: T): T | Float64Array {
  const list = values as ArrayLike<unknown>;
  if (Array.isArray(values) ? typeof list[0] !== 'bigint' : !typedArrayName(values)?.startsWith('Big')) return values;
  const numbers = new Float64Array(list.length);
  for (let i = 0; i < numbers.length; i++) {
    numbers[i] = numberOf(list[i]);
    if (Number.isNaN(numbers[i]) && typeof list[i] === 'bigint') {
      throw rangeError(routine, `${name}[${i}]`, 'exact in float64', list[i]);
    }
  }
  return numbers;
}
