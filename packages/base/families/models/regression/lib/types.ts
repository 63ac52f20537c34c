import type { Labels, Sample, TableOptions } from '@numlet/base-inference';
import type { NDArray, NDArrayLike } from '@numlet/base-ndarray';

type Cell = number | boolean | bigint | string | null | undefined;

/** A vector of numbers, which may have gaps. */
export type Values = Sample | readonly (number | boolean | bigint | null | undefined)[];

/** A vector, a matrix, a record of columns, a list of records, or an Arrow table. */
export type Predictors = object;

/** One row: a number for a model of one column, or a record of single values. */
export type Point = number | string | Readonly<Record<string, Cell>>;

export type Robust = 'HC0' | 'HC1' | 'HC2' | 'HC3';

type Floats<X> = X extends Float32Array ? Float32Array : Float64Array;

/** A value for each row, in the form of X: a typed array, or an ndarray if X is one. */
export type Bulk<X> = X extends NDArrayLike
  ? X extends { dtype: infer D }
    ? NDArray<D extends 'float32' ? 'float32' : 'float64'>
    : NDArray<'float64'>
  : Floats<X>;

export interface ModelOptions {
  /** Whether the model has a constant term, as by default. */
  intercept?: boolean;
  /** A weight for each row. A row of weight 0 does not count. */
  weights?: Values;
  /** Standard errors that allow for unequal variances. */
  robust?: Robust;
  /** One less the confidence level of intervals, by default 0.05. */
  alpha?: number;
  /** With `'drop'`, rows that have a gap are left out. */
  missing?: 'throw' | 'drop';
  /** For a column by its name, its levels with the reference first. It makes any column a factor. */
  levels?: Readonly<Record<string, Labels>>;
}

export interface Coefficients {
  /** The name of each coefficient. The intercept comes first. */
  names: string[];
  /** NaN for a redundant column, as all else about that is. */
  coefficients: number[];
  stderr: number[];
  /** Each coefficient over its standard error. */
  statistic: number[];
  pValue: number[];
  ci: [number, number][];
  covariance: number[][];
  /** The columns that are combinations of earlier ones. */
  redundant: string[];
}

export interface Model<Y> extends Coefficients {
  /** The number of coefficients that were estimated. */
  rank: number;
  /** The rows that count, less the rank. */
  df: number;
  /** The rows that count: those with no gap and a positive weight. */
  n: number;
  /** The rows that were left out for a gap. `fitted` and `residuals` have the others. */
  dropped: number[];
  alpha: number;
  logLikelihood: number;
  aic: number;
  fitted: Bulk<Y>;
  /** y less the fitted values. */
  residuals: Bulk<Y>;
  /** A table of the coefficients, and a summary of the fit. */
  print(options?: TableOptions): string;
}

export interface Prediction<T> {
  fit: T;
  lower: T;
  upper: T;
  /** The standard error of `fit`. */
  stderr: T;
}

/** `Options` are those of any prediction, and `Interval` those that ask for an interval. */
export interface Predicting<Options, Interval> {
  /** The model's value at one point, with an interval. */
  predict(x: Point, options: Options & Interval): Prediction<number>;
  /** The model's value at one point. */
  predict(x: Point, options?: Options): number;
  /** The model's value at each row, with an interval. */
  predict<X extends Predictors>(X: X, options: Options & Interval): Prediction<Bulk<X>>;
  /** The model's value at each row. */
  predict<X extends Predictors>(X: X, options?: Options): Bulk<X>;
}
