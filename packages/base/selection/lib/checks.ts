import { checkOptions, typeError } from '@numlet/base-check';
import { type Mistakes, numberOf, refuseMistakes } from '@numlet/base-input';
import {
  canCast,
  type DType,
  holds,
  kindOf,
  read,
  resolveIndex,
  sameShape,
  showShape,
  type View,
} from '@numlet/base-ndarray';
import { dimGiven, OUTPUT, outputOf, refuseOutput } from '@numlet/base-operands';

export interface DimOptions {
  /** The dimension to work along. A negative one counts from the end. */
  dim?: number;
  /** Another name for `dim`, as a list of one. */
  dims?: ArrayLike<number>;
}

/** Checks the options of a routine that works along one of `rank` dimensions, and gives that dimension. */
export function dimOf(
  routine: string,
  options: DimOptions | undefined,
  rank: number,
  fallback: number,
  known: readonly string[] = [],
  mistakes: Mistakes = [],
): number {
  if (options !== undefined) {
    checkOptions(routine, options);
    refuseOutput(routine, options);
    const axis = [/^(axis|axes|dimensions?)$/, 'use dim'] as const;
    refuseMistakes(routine, options, ['dim', 'dims', ...known], [axis, ...mistakes, ...OUTPUT]);
  }
  if (rank === 0) throw new TypeError(`${routine}: the shape must have a dimension, but is []`);
  return resolveIndex(routine, 'dim', dimGiven(routine, options, fallback), rank, 'normalize') + 0;
}

/** A user's output, which must have this shape. */
export function outputShaped(routine: string, out: unknown, shape: readonly number[]): View {
  const view = outputOf(routine, 'out', out);
  if (sameShape(view.shape, shape)) return view;
  throw new RangeError(`${routine}: out must have shape ${showShape(shape)}, but has ${showShape(view.shape)}`);
}

/** Calls `visit` on the elements in row-major order. */
export function eachValue(view: View, visit: (value: unknown) => void, d = 0, index = view.offset): void {
  const length = view.shape[d] ?? 1;
  const stride = view.strides[d] ?? 0;
  if (d + 1 < view.shape.length) for (let i = 0; i < length; i++) eachValue(view, visit, d + 1, index + i * stride);
  else for (let i = 0; i < length; i++) visit(read(view, index + i * stride));
}

/** Whether a dtype takes a plain value. A boolean counts as 0 or 1, and a float has NaN for a missing one. */
export function takesValue(dtype: DType, value: unknown): boolean {
  if (typeof value === 'boolean' || holds(dtype, value)) return true;
  if (typeof value === 'bigint') return !Number.isNaN(numberOf(value)) && holds(dtype, Number(value));
  return dtype === 'bool' ? value === 0 || value === 1 : (value ?? null) === null && 'fc'.includes(kindOf(dtype));
}

/** Throws unless `dtype` loses nothing of an input but a float's rounding. Plain data is judged value by value. */
export function checkCast(routine: string, name: string, given: unknown, view: View, dtype: DType): void {
  if (canCast(view.dtype, dtype, 'mostly-safe')) return;
  if (view.dtype !== 'generic' && !Array.isArray(given))
    throw typeError(routine, `the dtype of ${name}`, `one that casts safely to ${dtype}`, view.dtype);
  const takesAnyNumber = holds(dtype, NaN);
  eachValue(view, (value) => {
    if (!((takesAnyNumber && typeof value === 'number') || takesValue(dtype, value)))
      throw typeError(routine, `each element of ${name}`, `one that ${dtype} holds`, value);
  });
}
