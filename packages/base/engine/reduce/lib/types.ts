import type { ComplexDType, DType, DTypeOf, FloatDType, NDArray, NDArrayLike } from '@numlet/base-ndarray';
import type { ArrayInput, ArrayOutput, PlainInput, Reduced } from '@numlet/base-operands';
import type { DimsOptions, ReduceOptions } from '@numlet/base-traverse';

export type NumericDType = Exclude<DType, 'bool'>;
export type OrderedDType = Exclude<NumericDType, ComplexDType>;
type Inexact = FloatDType | ComplexDType | 'generic';

/** The default dtype of a result, by rule, for an input of dtype D. */
interface Results<D> {
  same: D;
  float: D extends Inexact ? D : 'float64';
  sum: D extends Inexact ? D : D extends `u${string}` ? 'uint32' : 'int32';
}

type Rule = keyof Results<DType>;

export type ResultOf<R extends Rule, X, Among extends DType> = Extract<Results<DTypeOf<X>>[R], Among>;

/** X, unless its dtype is known to be none of those allowed. */
export type Input<X, Allowed> = X & ([DTypeOf<X> & Allowed] extends [never] ? never : unknown);

export interface DTypeOptions<D extends DType = DType> {
  /** The dtype of the result. The arithmetic is in float64 whatever this is. */
  dtype?: D;
}

/** What sums complex numbers also counts booleans. */
type Takes<In> = In | (ComplexDType extends In ? 'bool' : never);

/** A reduction that takes the dtypes `In`, whose result has by default the dtype that rule R gives. */
export interface Reducer<R extends Rule, In extends DType, Extra = unknown> {
  <
    X extends NDArrayLike,
    D extends R extends 'float' ? In & Inexact : In = ResultOf<R, X, R extends 'float' ? In & Inexact : In>,
  >(
    x: Input<X, Takes<In>>,
    options?: ReduceOptions & DTypeOptions<D> & Extra,
  ): NDArray<NoInfer<D>>;
  <X extends PlainInput, const Options extends ReduceOptions & DTypeOptions<In> & Extra = Extra & object>(
    x: Input<X, Takes<In>> & { strides?: undefined },
    options?: Options,
  ): Reduced<
    X,
    Options,
    Options extends { dtype: infer D extends DType } ? D : DTypeOf<X> extends ComplexDType ? DTypeOf<X> : 'float64'
  >;
  /** Writes the results to `out`, which has the shape of `x` without `dims`, and returns it. */
  readonly assign: <X extends ArrayInput, Out extends ArrayOutput>(
    x: Input<X, Takes<In>>,
    out: Out,
    options?: DimsOptions & Extra,
  ) => Out;
}

/** A reduction of real numbers to a float. */
export type Statistic<Extra = unknown> = Reducer<'float', OrderedDType, Extra>;
