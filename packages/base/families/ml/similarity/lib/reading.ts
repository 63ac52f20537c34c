// Turns a user's arguments into matrices and counts, and tables into results.
import { checkChoice, checkInteger, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions, scalarOf } from '@numlet/base-input';
import {
  allocateRaw,
  type DataOf,
  type DType,
  type FloatDType,
  isNDArrayLike,
  type NDArray,
  type NDArrayLike,
  read,
  showShape,
  View,
  wrap,
} from '@numlet/base-ndarray';
import { type DTypeOfInput, KINDS, numbersOf } from '@numlet/base-operands';
import { copyInto } from '@numlet/base-traverse';
import { METRICS } from './measure.js';

/** An ndarray, or nested arrays. */
export type Shaped = NDArrayLike | readonly (readonly unknown[] | ArrayBufferView)[];

/** An ndarray, or for flat input a typed array. */
export type Like<X, D extends DType> = X extends Shaped ? NDArray<D> : DataOf<D>;

/** The dtype of what is computed from X. */
export type FloatOf<X> = DTypeOfInput<X> extends infer D ? (D extends 'float32' ? 'float32' : 'float64') : never;

/** The same from X and Y, where a plain array follows X. */
export type FloatOfBoth<X, Y> = Y extends readonly unknown[]
  ? FloatOf<X>
  : FloatOf<X> extends infer D
    ? D extends 'float32'
      ? FloatOf<Y>
      : 'float64'
    : never;

/** A user's points. */
export interface Operand {
  readonly routine: string;
  readonly name: string;
  /** A point in each row. */
  readonly matrix: View;
  /** The user's own, as the matrix may be a copy. */
  readonly dtype: DType;
  /** Whether it is one point, given as a vector. */
  readonly isVector: boolean;
  /** Whether that vector is a plain or a typed array. */
  readonly isFlat: boolean;
  /** Whether it is a plain array, flat or nested, and so has no dtype of its own. */
  readonly isPlain: boolean;
}

/** The most rows or columns, so that each has an int32 index. */
export const MOST_LENGTH = 2 ** 31 - 1;

/** Reads a matrix with a point in each row, or with `takesVector` also one point. */
export function pointsOf(routine: string, name: string, given: unknown, takesVector = false): Operand {
  let view = numbersOf(routine, name, given, KINDS.realOrBool);
  const { shape, dtype } = view;
  const isVector = takesVector && shape.length === 1;
  const refuse = (needed: string): RangeError =>
    new RangeError(`${routine}: ${name} must ${needed}, but has shape ${showShape(shape)}`);
  if (shape.length !== 2 && !isVector)
    throw refuse(`be ${takesVector ? 'a point or ' : ''}a matrix with a point in each row`);
  if (shape.at(-1) === 0) throw refuse('have a coordinate');
  if (Math.max(...shape) > MOST_LENGTH) throw refuse('be shorter than 2^31 each way');
  if (view.storage === 'accessor') {
    // A user's getter must not run while an arena is in use.
    const copy = allocateRaw(routine, dtype === 'float32' ? 'float32' : 'float64', shape);
    copyInto(copy, view);
    view = copy;
  }
  const matrix = isVector ? new View(view, [1, shape[0]], [0, view.strides[0]], view.offset) : view;
  return {
    routine,
    name,
    matrix,
    dtype,
    isVector,
    isFlat: isVector && !isNDArrayLike(given),
    isPlain: Array.isArray(given),
  };
}

/** Checks that points have d coordinates, as `others` do. */
export function checkCoordinates({ routine, name, matrix }: Operand, d: number, others: string): void {
  if (matrix.shape[1] !== d)
    throw new RangeError(
      `${routine}: each point of ${name} must have ${d} coordinates, ${others}, but has ${matrix.shape[1]}`,
    );
}

/** Throws on the first element that is NaN or infinite. It is slow, and so is for when a quicker test has failed. */
export function checkFinite({ routine, name, matrix, isVector }: Operand): void {
  const { shape, strides, offset } = matrix;
  for (let i = 0; i < shape[0]; i++) {
    for (let j = 0; j < shape[1]; j++) {
      const value = Number(read(matrix, offset + i * strides[0] + j * strides[1]) ?? NaN);
      if (!Number.isFinite(value))
        throw rangeError(routine, `${name}${isVector ? '' : `[${i}]`}[${j}]`, 'finite', value);
    }
  }
}

/** An integer from `least` to `most`, where `limit` says what that is. */
export function countOf(
  routine: string,
  name: string,
  given: unknown,
  least: number,
  most = Infinity,
  limit = '',
): number {
  const count = scalarOf(given);
  checkInteger(routine, name, count);
  if (count < least) throw rangeError(routine, name, `at least ${least}`, count);
  if (count > most) throw rangeError(routine, name, `at most ${limit}${most}`, count);
  return count + 0;
}

const METRIC_MISTAKES: Mistakes = [
  [/^(distance|measure|method|space|p|ord|squared)$/, 'use metric'],
  [/^(k|nneighbou?rs)$/, 'k is an argument'],
];

/** Reads options that hold only a metric, and gives its number. */
export function metricOf(routine: string, options: unknown, surplus: readonly unknown[], takesDot: boolean): number {
  const { metric = 'euclidean' } =
    readStrictOptions(routine, options as { metric?: unknown } | undefined, surplus, ['metric'], METRIC_MISTAKES) ?? {};
  checkChoice(routine, 'metric', metric, takesDot ? METRICS : METRICS.slice(0, -1));
  return METRICS.indexOf(metric);
}

/** For a function of a result, which has no options. */
export function refuseSurplus(routine: string, surplus: readonly unknown[]): void {
  if (surplus.length > 0) throw new TypeError(`${routine}: there is an argument too many`);
}

export function floatOf(x: Operand, y = x): FloatDType {
  return x.dtype === 'float32' && (y.isPlain || y.dtype === 'float32') ? 'float32' : 'float64';
}

/** A new table with a row for each of the points, as the user gets it: one point has a vector. */
export function resultFor({ isVector, isFlat }: Operand, table: View): unknown {
  if (isFlat) return table.data;
  return wrap(isVector ? new View(table, [table.shape[1]], [1], 0) : table);
}
