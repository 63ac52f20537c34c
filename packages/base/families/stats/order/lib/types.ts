import type { Accelerated } from '@numlet/base-native';
import type { DataOf, DType, DTypeOf, FloatDType, NDArray, NDArrayLike, RealDType } from '@numlet/base-ndarray';
import type { ArrayInput, ArrayOutput, DTypeOfInput, PlainInput, Reduced } from '@numlet/base-operands';
import type { DTypeOptions, Input, OrderedDType, ResultOf } from '@numlet/base-reduce';
import type { DimsOptions, ReduceOptions } from '@numlet/base-traverse';

/** Element j of lane i is at `offset + i * stride1 + j * stride2`. */
export interface Lanes<Data = Float64Array> {
  readonly data: Data;
  readonly stride1: number;
  readonly stride2: number;
  readonly offset: number;
}

type Matrix = [data: Float64Array, stride1: number, stride2: number, offset: number];
type Vector = [data: Float64Array, stride: number, offset: number];

/** Room in WebAssembly for a lane and some extra elements, and the kernels on the lane's first n. */
export interface Workspace {
  readonly data: Float64Array;
  /** As in arrange.ts. The ranks need as many extra elements. */
  arrange(n: number, ranks?: readonly number[]): void;
  /** Writes the positions that sort the lane to the extra elements. */
  positions(n: number): void;
}

/**
 * WebAssembly has the first, and the addon the others. In those a flag is 0 or 1, and a result of false means that
 * JavaScript must do the work.
 */
export interface Kernels {
  workspace?(length: number, extra: number): Workspace | undefined;
  sort?(M: number, N: number, decreasing: number, ...x: Matrix): boolean;
  copy?(N: number, ...operands: [...x: Vector, ...out: Vector]): boolean;
  argsort?(M: number, N: number, ...operands: [...x: Matrix, ...out: Vector]): boolean;
  quantiles?(
    M: number,
    N: number,
    K: number,
    method: number,
    skipNaN: number,
    ...operands: [...x: Matrix, ...p: Vector, ...out: Matrix]
  ): boolean;
  quantile?(N: number, p: number, skipNaN: number, ...x: Vector): number | false;
  moving?(
    M: number,
    N: number,
    window: number,
    minCount: number,
    p: number,
    method: number,
    ...operands: [...x: Matrix, ...out: Matrix]
  ): boolean;
  histogram?(N: number, bins: number, ...operands: [...x: Vector, ...edges: Vector, ...counts: Vector]): boolean;
}

/** Positive for increasing, negative for decreasing, and zero to leave alone. An array has one for each lane. */
export type SortOrder = number | 'asc' | 'ascending' | 'desc' | 'descending' | ArrayInput;

/** What has more than a flat array's one dimension, or may have. */
export type Shaped = NDArrayLike | readonly (readonly unknown[] | ArrayBufferView)[];

/** A flat array of dtype D for the elements of X. A plain one keeps their type. */
export type FlatOf<X, D extends DType = DTypeOfInput<X>> = D extends 'generic'
  ? X extends ArrayLike<infer Element>
    ? Element[]
    : unknown[]
  : DataOf<D>;

/** An ndarray for an ndarray or nested arrays, and else a flat array. */
export type Like<X, D extends DType = DTypeOfInput<X>> = [X] extends [readonly never[]]
  ? FlatOf<X, D>
  : X extends Shaped
    ? NDArray<D>
    : FlatOf<X, D>;

/** X, unless its dtype is known to have no order. */
export type Ordered<X> = Input<X, RealDType | 'generic'>;

export interface MethodOptions {
  /** What a quantile that falls between two values gives. The default is `'linear'`. */
  method?: 'linear' | 'lower' | 'higher' | 'nearest' | 'midpoint';
}

type Inexact = FloatDType | 'generic';
type Options<D extends Inexact = Inexact> = ReduceOptions & DTypeOptions<D> & MethodOptions;
type Probabilities = ArrayLike<number> | NDArrayLike;
type Plain<X> = Input<X, OrderedDType> & { strides?: undefined };
type Asked<O> = O extends { dtype: infer D extends DType } ? D : 'float64';
type Kept<X, O> = O extends { dtype: infer D extends DType } ? D : DTypeOf<X> extends 'float32' ? 'float32' : 'float64';

export interface Quantile<Extra = unknown> extends Accelerated {
  <X extends NDArrayLike, D extends Inexact = ResultOf<'float', X, Inexact>>(
    x: Input<X, OrderedDType>,
    p: number | Probabilities,
    options?: Options<D> & Extra,
  ): NDArray<NoInfer<D>>;
  <X extends PlainInput, const O extends Options & Extra = Extra & object>(
    x: Plain<X>,
    p: number,
    options?: O,
  ): Reduced<X, O, Kept<X, O>>;
  <X extends PlainInput, const O extends Options & Extra = Extra & object>(
    x: Plain<X>,
    p: Probabilities,
    options?: O,
  ): Reduced<X, O, 'float64'> extends number ? DataOf<Asked<O>> : NDArray<Kept<X, O>>;
  /** Writes the results to `out`, and returns it. It has the shape of `x` without `dims`, after that of `p`. */
  readonly assign: <X extends ArrayInput, Out extends ArrayOutput>(
    x: Input<X, OrderedDType>,
    p: number | Probabilities,
    out: Out,
    options?: DimsOptions & MethodOptions & Extra,
  ) => Out;
}
