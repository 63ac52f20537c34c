import { checkBoolean } from '@numlet/base-check';
import {
  type allocate,
  type DType,
  type NDArray,
  sameShape,
  showShape,
  stridesOf,
  View,
  wrap,
} from '@numlet/base-ndarray';
import { dimSetOf, outputOf, readDimsOptions } from '@numlet/base-operands';
import { ALL_DIMS } from './internal/index.js';

export interface DimsOptions {
  /** The dimensions to work along. A negative one counts from the end. */
  dims?: ArrayLike<number>;
  /** Another name for `dims`, which also takes one dimension. */
  dim?: ArrayLike<number> | number;
}

export interface ReduceOptions extends DimsOptions {
  /** Keeps each reduced dimension, with length 1, so that the result broadcasts against the input. */
  keepdims?: boolean;
}

/** Checks `options.dims`, and gives a set with bit d for dimension d. With none given: `fallback`, by default all. */
export function dimsOf(routine: string, options: DimsOptions | undefined, rank: number, fallback = ALL_DIMS): number {
  return dimSetOf(routine, readDimsOptions(routine, options), rank, fallback);
}

/** The shape without `dims`: that of a per-lane operand. */
export function keptShape(shape: readonly number[], dims: number): number[] {
  return dims === ALL_DIMS ? [] : shape.filter((_, d) => ((dims >> d) & 1) === 0);
}

/** Fills `out`, which has an element for each lane of `x` along `dims`. */
export type Reduction = (out: View, x: View, dims: number) => void;

/** The main form of a reduction: checks the options, and returns a new array from `create`, which is `allocate` or a sibling. */
export function reduce<D extends DType>(
  routine: string,
  x: View,
  dtype: D,
  options: ReduceOptions | undefined,
  reduceLanes: Reduction,
  create: typeof allocate,
): NDArray<D> {
  options = readDimsOptions(routine, options);
  const dims = dimSetOf(routine, options, x.shape.length);
  const keepdims = options?.keepdims;
  if (keepdims !== undefined) checkBoolean(routine, 'keepdims', keepdims);
  const out = create(routine, dtype, keptShape(x.shape, dims), x.order);
  reduceLanes(out, x, dims);
  if (!keepdims) return wrap(out);
  const shape = x.shape.map((length, d) => ((dims >> d) & 1 ? 1 : length));
  return wrap(new View(out, shape, stridesOf(shape, x.order), 0));
}

/** The `.assign` form of a reduction: checks the options and `out`, and returns `out`. */
export function reduceInto<Out>(
  routine: string,
  x: View,
  out: Out,
  options: DimsOptions | undefined,
  reduceLanes: Reduction,
): Out {
  const dims = dimsOf(routine, options, x.shape.length);
  const view = outputOf(routine, 'out', out);
  const shape = keptShape(x.shape, dims);
  if (!sameShape(view.shape, shape)) {
    throw new RangeError(`${routine}: out must have shape ${showShape(shape)}, but has ${showShape(view.shape)}`);
  }
  reduceLanes(view, x, dims);
  return out;
}

/** Like `dimsOf`, for an operation that works along the last dimension by default, and so needs one. */
export function dimsOrLast(routine: string, options: DimsOptions | undefined, rank: number): number {
  if (rank === 0) throw new TypeError(`${routine}: the shape must have a dimension, but is []`);
  return dimsOf(routine, options, rank, 1 << (rank - 1));
}
