// A first argument that is no plain number: an array or a vector, or something that stands for one number.
import { isFloat64Array, typeError } from '@numlet/base-check';
import { elementOf, scalarOf } from '@numlet/base-input';

/** A member's function: of its first argument, its parameters and its flags. */
export type Formula = (x: number, ...rest: (number | boolean)[]) => number;

/**
 * Fills `out` from `x`, which may be the same array. The parameters and the flags follow, as in the member's function. It
 * may decline by returning false, and the plain loop then runs.
 */
export type Loop = (x: Float64Array, out: Float64Array, ...rest: (number | boolean)[]) => boolean;

/** An array, an array with accessors, or an ndarray. */
interface List {
  [index: number]: unknown;
  length?: number;
  ndims?: number;
  data?: unknown;
  strides?: number[];
  offset?: number;
  get?(index: number): unknown;
}

/** The elements as doubles, which are put in `spare` unless they lie so already. */
function doublesOf(routine: string, name: string, x: List, spare: Float64Array): Float64Array {
  if (isFloat64Array(x)) return x;
  const { data, strides, offset = 0 } = x;
  if (isFloat64Array(data) && strides?.[0] === 1) return data.subarray(offset, offset + spare.length);
  for (let i = 0; i < spare.length; i++) {
    const element = x.get ? x.get(i) : x[i];
    spare[i] = typeof element === 'number' ? element : elementOf(routine, `${name}[${i}]`, element);
  }
  return spare;
}

function fill(f: Formula, x: Float64Array, out: Float64Array, rest: readonly (number | boolean)[]): void {
  // V8 inlines a call with too many arguments, and would not inline a spread.
  const [a, b, c, d, e, g] = rest;
  for (let i = 0; i < out.length; i++) out[i] = f(x[i], a, b, c, d, e, g);
}

/** `f` at each element of an array or a vector, or at what stands for one number. `rest` has its other arguments. */
export function applyTo(
  routine: string,
  name: string,
  given: unknown,
  f: Formula,
  rest: readonly (number | boolean)[],
  loop?: Loop,
): number | Float64Array {
  const x = scalarOf(given ?? NaN) as number | List;
  if (typeof x === 'number') return f(x, ...rest);
  if (typeof x !== 'object' || !Number.isInteger(x?.length) || (x.ndims ?? 1) !== 1)
    throw typeError(routine, name, 'a number, an array or a vector', x);
  const out = new Float64Array(x.length as number);
  const doubles = doublesOf(routine, name, x, out);
  if (!loop?.(doubles, out, ...rest)) fill(f, doubles, out, rest);
  return out;
}
