// The rank of R, and the inverse of as much of it as counts.
import {
  conditionOf,
  type Inverse,
  lengthOf,
  type Matrix,
  ONES,
  singular,
  singularLength,
  vectorOf,
  type Workspace,
} from '@numlet/base-linalg';

/** What this file takes of the workspace, for R of k by n. */
export function rankLength(k: number, n: number, sides: number): number {
  return 2 * lengthOf(n, k + sides + 1) + lengthOf(k, k + sides + 2) + singularLength(n, k) + 32;
}

const rankOf = (values: Float64Array, rcond: number): number => values.filter((x) => x > rcond * values[0]).length;

/** Whether no singular value is as small as `rcond` times the largest. */
export function hasFullRank(ws: Workspace, r: Matrix, rcond: number): boolean {
  const n = r.columns;
  if (r.rows < n) return false;
  const condition = conditionOf(ws, r);
  if (condition === Infinity) return false;
  // The 1-norm may understate the condition number n times, and its estimate a few times more.
  if (10 * n * condition * rcond < 1) return true;
  const { top } = ws;
  const rank = rankOf(singular(ws, ws.load(r)), rcond);
  ws.top = top;
  return rank === n;
}

/**
 * The default rank. The rounding of many rows blurs each column in proportion to its own size, so a direction is judged
 * against the columns that it is made of, as far as the singular values themselves are accurate.
 */
function naturalRank(ws: Workspace, r: Matrix, v: Matrix, values: Float64Array, rcond: number): number {
  const sizes = ws.rowSums(v.transposed(), ws.rowSums(r.transposed()));
  const floor = Number.EPSILON * r.columns * values[0];
  let rank = 0;
  while (rank < values.length && values[rank] > Math.max(floor, rcond * Math.min(sizes.get(rank), values[0]))) rank++;
  return rank;
}

/** With R = U S V' cut to its rank: the inverse V S^-1, and U'c, which it maps to the solution of least norm. */
export function truncate(
  ws: Workspace,
  r: Matrix,
  c: Matrix,
  rcond: number,
  isDefault: boolean,
): [Inverse, projected: Matrix] {
  const { rows: k, columns: n } = r;
  const [v, u] = [ws.take(n, k), ws.take(k, k)];
  const values = singular(ws, ws.load(r.transposed()), v, u);
  const rank = isDefault ? naturalRank(ws, r, v, values, rcond) : rankOf(values, rcond);
  const p = v.block(0, 0, n, rank);
  ws.copy(p, p, ONES, vectorOf(values.map((value) => 1 / value)));
  const [long, short] = [ws.take(n, c.columns), ws.take(rank, c.columns)];
  const multiply = (a: Matrix, x: Matrix, out: Matrix): Matrix => {
    ws.kernels.product(1, a, x, 0, out);
    return out;
  };
  return [
    { times: (x) => multiply(p, x, long), transposeTimes: (x) => multiply(p.transposed(), x, short) },
    multiply(u.block(0, 0, k, rank).transposed(), c, short),
  ];
}
