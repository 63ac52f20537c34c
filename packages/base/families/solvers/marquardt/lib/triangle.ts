// Householder's QR of a few long columns, and damped solutions from its triangle.
import { dot, eliminate } from './columns.js';

export type Columns = Float64Array[];

/** Factors columns in place. `triangle[j]` is column j of R, and `reflect` multiplies a vector by Q's transpose. */
export function factor(columns: Columns): { triangle: Columns; reflect(y: Float64Array): void } {
  const weights: number[] = [];
  /** It returns the sum of the squares below the triangle's rows so far. */
  const reflect = (y: Float64Array): number => {
    let product = dot(weights.length > 0 ? columns[0] : y, y);
    for (let k = 0; k < weights.length; k++)
      product = eliminate(product * weights[k], columns[k], y, k + 1 < weights.length ? columns[k + 1] : y, k);
    return product;
  };
  const triangle = columns.map((v, k) => {
    const length = Math.sqrt(reflect(v));
    const column = new Float64Array(columns.length);
    for (let i = 0; i < k; i++) column[i] = v[i];
    if (length > 0) {
      column[k] = v[k] > 0 ? -length : length;
      v[k] -= column[k];
    }
    weights.push(length > 0 ? 1 / length / Math.abs(v[k]) : 0);
    return column;
  });
  return { triangle, reflect };
}

/** Gives the x that makes |R x + b|^2 + |damping x|^2 least, for any b. An infinite damping keeps that element at 0. */
export function dampedSolver(triangle: Columns, damping: ArrayLike<number>): (b: Float64Array) => Float64Array {
  const n = triangle.length;
  const stacked = triangle.map((column, j) => {
    const both = new Float64Array(2 * n);
    if (damping[j] < Infinity) both.set(column);
    both[n + j] = damping[j] < Infinity ? damping[j] : 1;
    return both;
  });
  const { triangle: R, reflect } = factor(stacked);
  return (b) => {
    const x = new Float64Array(2 * n);
    for (let i = 0; i < n && i < b.length; i++) x[i] = -b[i];
    reflect(x);
    for (let j = n - 1; j >= 0; j--) {
      x[j] = damping[j] < Infinity && R[j][j] !== 0 ? x[j] / R[j][j] : 0;
      for (let i = 0; i < j; i++) x[i] -= R[j][i] * x[j];
    }
    return x.slice(0, n);
  };
}

/** R x */
export function times(triangle: Columns, x: Float64Array): Float64Array {
  const y = new Float64Array(x.length);
  for (let j = 0; j < x.length; j++) for (let i = 0; i <= j; i++) y[i] += triangle[j][i] * x[j];
  return y;
}
