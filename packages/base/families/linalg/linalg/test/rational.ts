// Least squares and determinants in exact arithmetic.
import { exact, ratio, SCALE } from '@numlet/testing';

/** Bareiss's elimination of the first n columns, above the diagonal too. Returns the last pivot, and the sign. */
function eliminate(rows) {
  let [previous, sign] = [1n, 1n];
  for (let k = 0; k < rows.length; k++) {
    const at = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (at < 0) return [0n, 1n];
    if (at > k) [rows[k], rows[at], sign] = [rows[at], rows[k], -sign];
    const pivot = rows[k];
    for (let i = 0; i < rows.length; i++) {
      if (i !== k) rows[i] = rows[i].map((x, j) => (x * pivot[k] - rows[i][k] * pivot[j]) / previous);
    }
    previous = pivot[k];
  }
  return [previous, sign];
}

/** Doubles as integers over one power of two, which is as small as it can be. */
export function integers(values) {
  const whole = Array.from(values, exact);
  const bits = whole.reduce((all, x) => all | x, SCALE);
  const unit = bits & -bits;
  return { values: whole.map((x) => x / unit), over: SCALE / unit };
}

const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0n);

/** The solution and the sum of squared residuals, for independent columns and a right side from `integers`. */
export function exactFit(columns, b) {
  const rows = columns.map((x) => [...columns, b].map((y) => dot(x.values, y.values)));
  const projections = rows.map((row) => row.at(-1));
  const [determinant] = eliminate(rows);
  const numerators = rows.map((row) => row.at(-1));
  return {
    x: numerators.map((value, j) => ratio(value * columns[j].over, determinant * b.over)),
    residual: ratio(dot(b.values, b.values) * determinant - dot(numerators, projections), determinant * b.over ** 2n),
  };
}

export function exactDeterminant(rows) {
  const scaled = rows.map(integers);
  const [pivot, sign] = eliminate(scaled.map((row) => row.values));
  return ratio(
    sign * pivot,
    scaled.reduce((product, row) => product * row.over, 1n),
  );
}

/** The largest relative error of an element. */
export function worstError(actual, expected) {
  return Math.max(...expected.map((x, i) => (actual[i] === x ? 0 : Math.abs(actual[i] / x - 1))));
}
