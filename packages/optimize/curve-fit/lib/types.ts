import type { NDArrayLike } from '@numlet/base-ndarray';
import type { Bound, List, NumberLike, Outcome, SolverOptions } from '@numlet/base-solving';

export type Rows = readonly ArrayLike<number>[];

/** Parameters in the form of their start: a list, or a record. */
export type ParamsOf<Start> = Start extends List ? number[] : { -readonly [Name in keyof Start]: number };

export interface CurveFitOptions<Start = List> extends SolverOptions {
  /** The standard deviation of each y, or of all. Only their ratios count, unless `absoluteSigma` is true. */
  sigma?: number | List;
  /** Whether `sigma` is the true error, so that the covariance is not scaled by the residual. */
  absoluteSigma?: boolean;
  /** `[low, high]` for each parameter, in the form of `p0`. */
  bounds?: Start extends List ? readonly (Bound | null)[] : { readonly [Name in keyof Start]?: Bound };
}

export interface CurveFitResult<Params, Point = number> extends Outcome {
  params: Params;
  /** Infinity for a parameter that the data cannot tell from others. */
  stderr: Params;
  /** In the order of `p0`. */
  covariance: number[][];
  /** The sum of squares, each over its sigma's. */
  residual: number;
  /** The points, less the parameters that they determine. */
  df: number;
  /** The fitted curve at one point, or at each of many. */
  predict(x: Point): number;
  predict(x: List | Rows): Float64Array;
  /** A table of the parameters. */
  print(): string;
}

type Start = List | Readonly<Record<string, NumberLike>>;

export interface CurveFit {
  <P extends Start>(
    model: string | ((x: number, params: ParamsOf<P>) => NumberLike),
    x: List,
    y: List,
    p0: P,
    options?: CurveFitOptions<P>,
  ): CurveFitResult<ParamsOf<P>>;
  <P extends Start>(
    model: (x: number[], params: ParamsOf<P>) => NumberLike,
    x: Rows | NDArrayLike,
    y: List,
    p0: P,
    options?: CurveFitOptions<P>,
  ): CurveFitResult<ParamsOf<P>, readonly number[]>;
}
