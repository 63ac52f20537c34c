import { dot, norm } from './columns.js';
import { type Columns, dampedSolver } from './triangle.js';

/**
 * The inverse of J'J from J's triangle, and J's rank. A parameter that the data cannot tell from a mix of others has an
 * infinite variance. `error` is that of J's elements, relative to their columns. Those that are `fixed` have no variance.
 */
export function covarianceOf(
  triangle: Columns,
  error: number,
  fixed: readonly boolean[],
): { matrix: number[][]; rank: number } {
  const norms = triangle.map(norm);
  const inverseWith = (damping: number): Columns => {
    const solve = dampedSolver(
      triangle,
      norms.map((length, j) => (fixed[j] || length === 0 ? Infinity : damping * length)),
    );
    const columns = triangle.map((column, k) => solve(column.map((_, i) => -(i === k))));
    return triangle.map((column, j) => column.map((_, k) => columns[k][j]));
  };
  // Damping shrinks only the variances that the errors of J have made.
  const [exact, damped] = [inverseWith(1e-4 * error), inverseWith(100 * error)];
  const isUnknown = exact.map(
    (row, j) =>
      !fixed[j] && (norms[j] === 0 || norm(row) * norms[j] > 0.1 / error || !(norm(row) < 1e3 * norm(damped[j]))),
  );
  const rows = isUnknown.includes(true) ? damped : exact;
  // The trace of R times its damped inverse counts the directions that the data determines.
  const rank = Math.round(rows.reduce((sum, row, j) => sum + dot(row, triangle[j]), 0));
  const matrix = rows.map((a, i) =>
    rows.map((b, j) => (isUnknown[i] || isUnknown[j] ? (i === j ? Infinity : NaN) : dot(a, b))),
  );
  return { matrix, rank };
}
