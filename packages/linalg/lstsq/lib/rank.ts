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
  return 2 * lengthOf(n, k + sides + 1) + lengthOf(k, k + 2 * sides + 2) + singularLength(n, k) + 32;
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

/** R = U S V', cut to a rank. */
export interface Truncated {
  v: Matrix;
  values: Float64Array;
  /** U'c, for the right-hand sides c. */
  projected: Matrix;
}

/** `rank` is by default the number of singular values above `rcond` times the largest. */
export function truncate(ws: Workspace, r: Matrix, c: Matrix, rcond: number, rank?: number): Truncated {
  const { rows: k, columns: n } = r;
  const [v, u] = [ws.take(n, k), ws.take(k, k)];
  const values = singular(ws, ws.load(r.transposed()), v, u);
  rank ??= rankOf(values, rcond);
  const projected = ws.take(rank, c.columns);
  ws.kernels.product(1, u.block(0, 0, k, rank).transposed(), c, 0, projected);
  return { v: v.block(0, 0, n, rank), values: values.slice(0, rank), projected };
}

/** Multiplication by p, for so many right-hand sides. */
export function inverseBy(ws: Workspace, p: Matrix, sides: number): Inverse {
  const [long, short] = [ws.take(p.rows, sides), ws.take(p.columns, sides)];
  const multiply = (a: Matrix, x: Matrix, out: Matrix): Matrix => {
    ws.kernels.product(1, a, x, 0, out);
    return out;
  };
  return { times: (x) => multiply(p, x, long), transposeTimes: (x) => multiply(p.transposed(), x, short) };
}

/** V S^-1, in place of V. It maps U'c to the solution of least norm. */
export function pseudoInverse(ws: Workspace, { v, values, projected }: Truncated): Inverse {
  ws.copy(v, v, ONES, vectorOf(values.map((value) => 1 / value)));
  return inverseBy(ws, v, projected.columns);
}
