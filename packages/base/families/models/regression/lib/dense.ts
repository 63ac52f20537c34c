// Products of matrices that lie outside the workspace. Rows pass through it a block at a time, and no user's code runs meanwhile.
import { lengthOf, Matrix, ONES, solveLower, vectorOf, Workspace } from '@numlet/base-linalg';
import { markAsResult } from '@numlet/base-pages';

const ROUTINE = 'regression';

/** The elements of a block that stays in the second-level cache. */
const BLOCK_LENGTH = 24576;

/** The rows of a block: a multiple of 4, as the kernel of doubled precision needs. */
export const heightOf = ({ rows, columns }: Matrix): number =>
  4 * Math.ceil(Math.min(rows, Math.max(128, BLOCK_LENGTH / (columns + 4))) / 4);

/** A workspace with room for `blocks` blocks of the rows of a, each a little wider, and for `more` elements. */
export function workspaceFor(a: Matrix, work: number, blocks: number, more: number): Workspace {
  return new Workspace(ROUTINE, work, blocks * lengthOf(heightOf(a), a.columns + 4) + more);
}

/** A matrix of zeros, with contiguous columns. */
export const zeros = (rows: number, columns: number): Matrix =>
  new Matrix(markAsResult(new Float64Array(rows * columns)), rows, columns, 1, rows, 0);

/** Column j of such a matrix, in place. */
export const valuesOf = ({ data, rows, stride2, offset }: Matrix, j: number): Float64Array =>
  data.subarray(offset + j * stride2, offset + j * stride2 + rows);

/** Sets `out`, which may be x itself, to x with each column times its scale. */
export function copy(x: Matrix, out: Matrix, scales = ONES): void {
  new Workspace(ROUTINE, x.rows * x.columns, 0).copy(x, out, ONES, scales);
}

export function identity(n: number): Matrix {
  const matrix = zeros(n, n);
  matrix.diagonal().fill(1);
  return matrix;
}

/** a b. `out` may be a itself. */
export function times(a: Matrix, b: Matrix, out = zeros(a.rows, b.columns)): Matrix {
  const height = heightOf(a);
  const ws = workspaceFor(a, a.rows * b.rows * b.columns, 1, lengthOf(b.rows, b.columns) + lengthOf(height, b.columns));
  // One product can use all the threads.
  if (ws.reachesAll && out.data !== a.data && out.data !== b.data) {
    ws.kernels.product(1, a, b, 0, out);
    return out;
  }
  const [factor, block, product] = [ws.load(b), ws.take(height, a.columns), ws.take(height, b.columns)];
  for (let first = 0; first < a.rows; first += height) {
    const count = Math.min(height, a.rows - first);
    const [rows, result] = [a.block(first, 0, count), product.block(0, 0, count)];
    ws.kernels.product(1, ws.reachesAll ? rows : ws.copy(rows, block.block(0, 0, count)), factor, 0, result);
    ws.copy(result, out.block(first, 0, count));
  }
  return out;
}

/** A matrix in doubled precision. */
export interface Doubled {
  high: Matrix;
  low?: Matrix;
}

/** start + a b, in doubled precision and then rounded. `out` may be a itself. `start` is a vector, by default of zeros. */
export function timesDoubled(
  a: Matrix,
  { high, low }: Doubled,
  out = zeros(a.rows, high.columns),
  start?: Matrix,
): Matrix {
  const [height, n] = [heightOf(a), a.columns];
  const ws = workspaceFor(a, 10 * a.rows * n * high.columns, 1, lengthOf(height, 2) + 2 * lengthOf(n, 2));
  const [block, sums, x, unused] = [ws.take(height, n).fill(0), ws.take(height, 2), ws.take(n, 2), ws.take(n, 2)];
  for (let first = 0; first < a.rows; first += height) {
    const count = Math.min(height, a.rows - first);
    ws.copy(a.block(first, 0, count), block.block(0, 0, count));
    for (let j = 0; j < high.columns; j++) {
      // The zeros at the end of a triangle's column need no work.
      let length = n;
      while (length > 1 && high.get(length - 1, j) === 0) length--;
      // The kernel subtracts.
      for (let k = 0; k < length; k++) {
        x.set(k, 0, -high.get(k, j));
        x.set(k, 1, low ? -low.get(k, j) : 0);
      }
      const total = sums.fill(0).block(0, 0, count, 1);
      if (start) ws.copy(start.block(first, 0, count), total);
      ws.kernels.residual(
        block.block(0, 0, height, length),
        x.block(0, 0, length),
        sums,
        unused.fill(0).block(0, 0, length),
      );
      ws.copy(total, out.block(first, j, count, 1));
    }
  }
  return out;
}

/** B'B, where B is a with each row times its factor. */
export function gramOf(a: Matrix, factors: Float64Array | undefined): Matrix {
  const [height, n] = [heightOf(a), a.columns];
  const ws = workspaceFor(a, a.rows * n * n, 1, lengthOf(n, n));
  const [block, sums] = [ws.take(height, n), ws.take(n, n).fill(0)];
  for (let first = 0; first < a.rows; first += height) {
    const count = Math.min(height, a.rows - first);
    const rows = ws.copy(
      a.block(first, 0, count),
      block.block(0, 0, count),
      factors && vectorOf(factors).block(first, 0),
    );
    ws.kernels.product(1, rows.transposed(), rows, 1, sums);
  }
  return ws.copy(sums, zeros(n, n));
}

/** The sum of the squares of each row of a b. */
export function rowSquaresOf(a: Matrix, b: Matrix): Float64Array {
  const squares = new Float64Array(a.rows);
  const height = 8 * heightOf(a);
  const product = zeros(Math.min(height, a.rows), b.columns);
  for (let first = 0; first < a.rows; first += height) {
    const count = Math.min(height, a.rows - first);
    const { data, stride2 } = times(a.block(first, 0, count), b, product.block(0, 0, count));
    for (let j = 0; j < b.columns; j++)
      for (let i = 0; i < count; i++) squares[first + i] += data[j * stride2 + i] ** 2;
  }
  return squares;
}

/**
 * The lower triangle L with L L' = a, and whether a is positive definite. A pivot that is lost in rounding leaves a
 * column of zeros.
 */
export function cholesky(a: Matrix): [l: Matrix, isDefinite: boolean] {
  const n = a.rows;
  // By rows, so that each sum runs through memory.
  const data = new Float64Array(n * n);
  let isDefinite = true;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = a.get(i, j);
      for (let k = 0; k < j; k++) rest -= data[i * n + k] * data[j * n + k];
      if (j < i) data[i * n + j] = data[j * n + j] && rest / data[j * n + j];
      else if (rest > 8 * Number.EPSILON * a.get(i, i)) data[i * n + i] = Math.sqrt(rest);
      else isDefinite = false;
    }
  }
  return [new Matrix(data, n, n, n, 1, 0), isDefinite];
}

/** l^-1 b, for a lower triangle. b is the identity by default. */
export function solved(l: Matrix, b = identity(l.rows)): Matrix {
  const [n, sides] = [l.rows, b.columns];
  const ws = new Workspace(ROUTINE, n * n * sides, lengthOf(n, n) + lengthOf(n, sides));
  const x = ws.load(b);
  solveLower(ws, ws.load(l), x);
  return ws.copy(x, zeros(n, sides));
}
