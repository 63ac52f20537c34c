// From estimates and their spread to the table of coefficients. A spread is a matrix S for which S S' is the covariance
// of the coordinates in the basis.
import { normalQuantile, normalTail, tQuantile, tTail } from '@numlet/base-distributions';
import { type Matrix, scaleFor } from '@numlet/base-linalg';
import { type Basis, toCoordinates, unshifting } from './basis.js';
import type { Data } from './data.js';
import { cholesky, gramOf, rowSquaresOf, solved, times } from './dense.js';
import type { Coefficients } from './types.js';

/** The roots of the weights times a power of two that brings the largest near 1, and that power. */
export function rootsOf(weights: Float64Array | undefined): [roots: Float64Array | undefined, scale: number] {
  if (!weights) return [undefined, 1];
  const scale = scaleFor(Math.sqrt(weights.reduce((most, weight) => Math.max(most, weight))));
  return [weights.map((weight) => Math.sqrt(weight) * scale), scale];
}

/** The spread whose covariance is the inverse of an information matrix; undefined if that is singular. */
export function spreadOf(information: Matrix): Matrix | undefined {
  const [l, isDefinite] = cholesky(information);
  return isDefinite ? solved(l).transposed() : undefined;
}

/** A leverage this near to 1 is 1: the row has a coefficient to itself. */
const FULL_LEVERAGE = 1e-11;

/**
 * The spread of the sandwich estimator (MacKinnon and White, 1985). `bread` is the model's own spread at a dispersion of
 * 1, `roots` are those of the working weights, and `scores` the weighted residuals, which it overwrites.
 */
export function robustSpread(
  data: Data,
  coordinates: Matrix,
  bread: Matrix,
  roots: Float64Array | undefined,
  scores: Float64Array,
): Matrix {
  const { routine, robust, count } = data;
  if (robust === 'HC2' || robust === 'HC3') {
    const squares = rowSquaresOf(coordinates, bread);
    for (let i = 0; i < scores.length; i++) {
      const slack = 1 - squares[i] * (roots ? roots[i] ** 2 : 1);
      if (slack < FULL_LEVERAGE)
        throw new RangeError(
          `${routine}: ${robust} is undefined, as the row of ${data.place(i)} has a leverage of 1; use HC1`,
        );
      scores[i] /= robust === 'HC3' ? slack : Math.sqrt(slack);
    }
  }
  const factor = robust === 'HC1' ? Math.sqrt(count / (count - coordinates.columns)) : 1;
  const [meat] = cholesky(gramOf(coordinates, scores));
  return scaled(times(bread, times(bread.transposed(), meat)), factor);
}

/** Multiplies in place a matrix that has its memory to itself. */
export function scaled(x: Matrix, factor: number): Matrix {
  for (let i = 0; i < x.data.length; i++) x.data[i] *= factor;
  return x;
}

/** The standard errors that a statistic exceeds in magnitude with probability alpha. With no df it is normal. */
export function criticalOf(alpha: number, df: number | undefined): number {
  return df === undefined ? normalQuantile(alpha / 2, 0, 1, true) : tQuantile(alpha / 2, df, true);
}

export interface Estimates {
  basis: Basis;
  /** The coefficients that are kept, without the shifts but with the scales of the columns and of y. */
  values: ArrayLike<number>;
  spread: Matrix;
  yScale: number;
  /** Those of the t distribution, if the dispersion was estimated. */
  df?: number;
}

export function coefficientsOf(
  { formula: { names }, alpha }: Data,
  { basis, values, spread, yScale, df }: Estimates,
): Coefficients {
  const moments = gramOf(times(toCoordinates(basis, unshifting(basis)), spread).transposed(), undefined);
  const places = names.map((_, j) => basis.kept.indexOf(j));
  const each = (value: (k: number) => number): number[] => places.map((k) => (k < 0 ? NaN : value(k)));
  const inUnits = (value: number, k: number): number => (value === 0 ? 0 : value * (basis.units[k].scale / yScale));
  const coefficients = each((k) => inUnits(values[k], k));
  const stderr = each((k) => (df === 0 ? NaN : inUnits(Math.sqrt(moments.get(k, k)), k)));
  const statistic = coefficients.map((value, j) => value / stderr[j]);
  const upperTail = (x: number): number =>
    df === undefined ? normalTail(x, 0, 1, true, false) : tTail(x, df, true, false);
  const critical = criticalOf(alpha, df);
  return {
    names: [...names],
    coefficients,
    stderr,
    statistic,
    pValue: statistic.map((value) => 2 * upperTail(Math.abs(value))),
    ci: coefficients.map((value, j) => [value - critical * stderr[j], value + critical * stderr[j]]),
    covariance: places.map((i) => each((k) => (i < 0 || df === 0 ? NaN : inUnits(inUnits(moments.get(i, k), i), k)))),
    redundant: names.filter((_, j) => places[j] < 0),
  };
}
