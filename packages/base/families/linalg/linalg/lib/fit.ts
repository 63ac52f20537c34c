// Least squares. The rows pass through the workspace a block at a time, and only R of the QR factors is kept. The solution
// is then corrected by the seminormal equations, R'R dx = A'(b - A x). With x and that right side in doubled precision,
// each pass shrinks the error by about the condition number times the roundoff, however large the residual is.
import { sumError } from './doubled.js';
import { factorQR, reflectionLength } from './householder.js';
import { clearBelow, Matrix, maxAbsOf, squaresOf } from './matrix.js';
import { inverseNorm, solveLower, solveUpper } from './triangular.js';
import { lengthOf, type Workspace } from './workspace.js';

/** The elements of a block that stays in the second-level cache. */
const BLOCK_LENGTH = 24576;

const MOST_PASSES = 30;

/** A problem with scaled columns, whose rows are read on demand. */
export interface Problem {
  rows: number;
  columns: number;
  /** The number of right-hand sides. */
  sides: number;
  /** Whether the elements of A have low parts, beyond float64. */
  isDoubled: boolean;
  /** Fills a and b with the rows from `first` on, and if `low` is given, that with the low parts of a. */
  load(first: number, a: Matrix, b: Matrix, low?: Matrix): void;
}

/** A matrix P for which A P has orthonormal columns, such as R^-1. Each function may overwrite its argument. */
export interface Inverse {
  times(x: Matrix): Matrix;
  transposeTimes(x: Matrix): Matrix;
}

const rowsToFactor = (m: number, n: number, sides: number): number =>
  Math.min(m, Math.max(5 * n, 256, Math.floor(BLOCK_LENGTH / (n + sides + 1))));

/** A multiple of 4. */
const rowsToRefine = (m: number, n: number): number =>
  4 * Math.ceil(Math.min(m, Math.max(128, BLOCK_LENGTH / (n + 8))) / 4);

/** What `triangulate`, `conditionOf` and `refine` take of the workspace. */
export function fitLength(m: number, n: number, sides: number, isDoubled: boolean): number {
  const factoring = lengthOf(rowsToFactor(m, n, sides), n + sides) + reflectionLength(n + sides);
  return (
    factoring + lengthOf(rowsToRefine(m, n), (isDoubled ? 2 * n : n) + sides + 2) + lengthOf(n, 6 * sides + 16) + 64
  );
}

/** R, and the part of Q'b that lies beside it. */
export function triangulate(ws: Workspace, { rows: m, columns: n, sides, load }: Problem): [r: Matrix, c: Matrix] {
  const stack = ws.take(rowsToFactor(m, n, sides), n + sides);
  const taus = ws.take(Math.min(m, n));
  const top = stack.block(0, 0, taus.rows);
  for (let first = 0, held = 0; first < m; held = n) {
    const count = Math.min(stack.rows - held, m - first);
    load(first, stack.block(held, 0, count, n), stack.block(held, n, count));
    factorQR(ws, stack.block(0, 0, held + count), taus);
    clearBelow(top);
    first += count;
  }
  return [top.block(0, 0, top.rows, n), top.block(0, n)];
}

/** An estimate of a square triangle's condition number, in the 1-norm. */
export function conditionOf(ws: Workspace, r: Matrix): number {
  const inverse = inverseNorm(ws, r, false);
  return inverse < Infinity ? inverse * maxAbsOf(ws.rowSums(r.transposed())) : Infinity;
}

export function triangleInverse(ws: Workspace, r: Matrix): Inverse {
  return {
    times(x) {
      solveUpper(ws, r, x);
      return x;
    },
    transposeTimes(x) {
      solveLower(ws, r.transposed(), x);
      return x;
    },
  };
}

/** Column j of a matrix whose first half has high parts, beside its low parts from the second half. */
function pairOf(x: Matrix, j: number): Matrix {
  return new Matrix(x.data, x.rows, 2, 1, (x.stride2 * x.columns) / 2, x.index(0, j));
}

/** For each of the `active` sides, sets g to A'(b - A x), and `squares` to the sum of the squares of b - A x. */
function measure(ws: Workspace, problem: Problem, active: number[], x: Matrix, g: Matrix, squares: Float64Array): void {
  const { rows: m, columns: n, sides } = problem;
  const { top, kernels } = ws;
  const height = rowsToRefine(m, n);
  const block = ws.take(height, (problem.isDoubled ? 2 * n : n) + sides + 2);
  g.fill(0);
  for (const side of active) squares[side] = 0;
  for (let first = 0; first < m; first += height) {
    const count = Math.min(height, m - first);
    const padded = 4 * Math.ceil(count / 4);
    block.block(count, 0, padded - count).fill(0);
    const r = block.block(0, 0, padded, 2);
    const b = block.block(0, 2, padded, sides);
    const a = block.block(0, 2 + sides, padded, n);
    const low = problem.isDoubled ? block.block(0, 2 + sides + n, count) : undefined;
    problem.load(first, a.block(0, 0, count), b.block(0, 0, count), low);
    for (const side of active) {
      ws.copy(b.column(side), r.column(0));
      r.column(1).fill(0);
      if (low) kernels.product(-1, low, x.column(side), 0, r.block(0, 1, count));
      kernels.residual(a, pairOf(x, side), r, pairOf(g, side));
      if (low) kernels.product(1, low.transposed(), r.block(0, 0, count, 1), 1, g.column(sides + side));
      squares[side] += squaresOf(r.column(0));
    }
  }
  for (const side of active) for (let i = 0; i < n; i++) g.set(i, side, g.get(i, side) + g.get(i, sides + side));
  ws.top = top;
}

/** Adds a correction to a doubled vector, and says whether it was too small to matter to any element. */
function correct(x: Matrix, correction: Matrix): boolean {
  const noise = Number.EPSILON * maxAbsOf(x);
  let hasConverged = true;
  for (let i = 0; i < x.rows; i++) {
    const change = correction.get(i);
    const rough = x.get(i) + change;
    const low = x.get(i, 1) + sumError(x.get(i), change, rough);
    const high = rough + low;
    x.set(i, 0, high);
    x.set(i, 1, sumError(rough, low, high));
    hasConverged &&= Math.abs(change) <= Number.EPSILON * Math.max(Math.abs(high) / 4, noise);
  }
  return hasConverged;
}

/** An element that should be 0 only approaches it. So this zeroes those that are negligible and have no digit that has converged. */
function dropNoise(x: Matrix, correction: Matrix): void {
  const noise = Number.EPSILON * maxAbsOf(x);
  for (let i = 0; i < x.rows; i++) {
    if (Math.abs(x.get(i)) < Math.min(noise, 8 * Math.abs(correction.get(i)))) x.set(i, 0, 0);
  }
}

/** Refines the solutions `start`, and gives them with their sums of squared residuals. Their low parts lie in the next columns. */
export function refine(ws: Workspace, problem: Problem, inverse: Inverse, start: Matrix): [Matrix, Float64Array] {
  const { columns: n, sides } = problem;
  const x = ws.take(n, 2 * sides).fill(0);
  const g = ws.take(n, 2 * sides);
  const squares = new Float64Array(sides);
  // The squares of A times the error, which fall until rounding stops them.
  const errors = new Float64Array(sides).fill(Infinity);
  let active = Array.from(squares.keys());
  ws.copy(start, x.block(0, 0, n, sides));
  for (let pass = 0; pass < MOST_PASSES && active.length > 0; pass++) {
    measure(ws, problem, active, x, g, squares);
    const projected = inverse.transposeTimes(g.block(0, 0, n, sides));
    const before = errors.slice();
    for (const side of active) {
      errors[side] = squaresOf(projected.column(side));
      squares[side] = Math.max(squares[side] - errors[side], 0);
    }
    const corrections = inverse.times(projected);
    active = active.filter((side) => {
      const isDone = !(errors[side] < before[side]) || correct(pairOf(x, side), corrections.column(side));
      if (isDone) dropNoise(x.column(side), corrections.column(side));
      return !isDone;
    });
  }
  return [x.block(0, 0, n, sides), squares];
}
