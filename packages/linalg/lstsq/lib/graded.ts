// The shortest solution where columns are dependent, and of very unlike sizes. An SVD in A's own units would lose the
// small ones. So in the scaled problem some columns are chosen as basic, the other coefficients are set to those of the
// shortest solution, and the basic ones are fitted beside them.
import type { Inverse, Matrix, Workspace } from '@numlet/base-linalg';
import { inverseBy, type Truncated } from './rank.js';

function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < x.length; j++) sum += x[j] * y[j];
  return sum;
}

function addMultiple(y: Float64Array, factor: number, x: Float64Array): void {
  for (let j = 0; j < y.length; j++) y[j] += factor * x[j];
}

/** Gauss-Jordan elimination in place, with each pivot the largest of its row's first n elements. Gives their columns. */
function reduceRows(rows: readonly Float64Array[], n: number): number[] {
  return rows.map((row) => {
    let column = 0;
    for (let j = 1; j < n; j++) if (Math.abs(row[j]) > Math.abs(row[column])) column = j;
    const pivot = row[column];
    for (let j = 0; j < row.length; j++) row[j] /= pivot;
    for (const other of rows) if (other !== row) addMultiple(other, -other[column], row);
    return column;
  });
}

/** An orthonormal basis of the rows, by Gram and Schmidt. A second pass removes what the rounding of the first left. */
function orthonormalize(rows: readonly Float64Array[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const row of rows) {
    for (const unit of [...basis, ...basis]) addMultiple(row, -dot(row, unit), unit);
    const largest = row.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const scaled = row.map((value) => value / largest);
    const length = Math.sqrt(dot(scaled, scaled));
    if (largest > 0) basis.push(scaled.map((value) => value / length));
  }
  return basis;
}

/** The inverse of the basic columns, and the solutions from which to refine. `sizes` are those of A's columns, up to 1. */
export function gradedSolution(
  ws: Workspace,
  { v, values, projected }: Truncated,
  sizes: Float64Array,
): [Inverse, Matrix] {
  const { rows: n, columns: rank } = v;
  // [V' S^-1] becomes [T P], where T has the identity in the basic columns, and P is their inverse.
  const rows = Array.from(values, (value, i) =>
    Float64Array.from({ length: n + rank }, (_, j) => (j < n ? v.get(j, i) : j === n + i ? 1 / value : 0)),
  );
  const basic = reduceRows(rows, n);
  v.fill(0);
  for (let i = 0; i < rank; i++) for (let k = 0; k < rank; k++) v.set(basic[i], k, rows[i][n + k]);
  const inverse = inverseBy(ws, v, projected.columns);
  const start = inverse.times(projected);

  // The shortest solution lies in the row space of A. In A's units, noise in T would pass for a part of a large column.
  const noise = Math.min(n * Number.EPSILON * (values[0] / values[rank - 1]), 1e-3);
  const basis = orthonormalize(
    rows.map((row) => sizes.map((size, j) => (Math.abs(row[j]) > noise ? row[j] * size : 0))),
  );
  const isBasic = new Set(basic);
  for (let side = 0; side < start.columns; side++) {
    const x = sizes.map((size, j) => start.get(j, side) && start.get(j, side) / size);
    const shortest = new Float64Array(n);
    for (const unit of basis) addMultiple(shortest, dot(unit, x), unit);
    for (let j = 0; j < n; j++) {
      const value = shortest[j] * sizes[j];
      if (isBasic.has(j) || !Number.isFinite(value)) continue;
      start.set(j, side, value);
      for (let i = 0; i < rank; i++) start.set(basic[i], side, start.get(basic[i], side) - rows[i][j] * value);
    }
  }
  return [inverse, start];
}
