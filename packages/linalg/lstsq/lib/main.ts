import { checkNumber, rangeError } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import {
  checkRows,
  columnSums,
  exponentOf,
  firstNonFinite,
  fitLength,
  type Inverse,
  type Matrix,
  ONES,
  operandOf,
  type Problem,
  refine,
  resultOf,
  shifted,
  toScales,
  triangleInverse,
  triangulate,
  vectorOf,
  Workspace,
} from '@numlet/base-linalg';
import type { NDArray, NDArrayLike } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { gradedSolution } from './graded.js';
import { hasFullRank, pseudoInverse, rankLength, truncate } from './rank.js';

export interface LstsqOptions {
  /**
   * Singular values up to this times the largest count as zero. By default it is epsilon times the longer side of A, and
   * applies to the columns scaled to like sizes.
   */
  rcond?: number;
}

export interface LeastSquares<Residual = number> {
  /** The solution, with a column for each column of b. */
  x: NDArray<'float64'>;
  rank: number;
  /** The sum of the squares of b - A x: a number for a vector b, and one for each column of a matrix. */
  residual: Residual;
}

/** The rank of an ndarray is not in its type. */
type ResidualOf<B> = B extends NDArrayLike
  ? number | NDArray<'float64'>
  : B extends readonly (readonly unknown[] | ArrayBufferView)[]
    ? NDArray<'float64'>
    : number;

const MISTAKES: Mistakes = [
  [/^(cond|tol|rtol|tolerance|threshold)$/, 'use rcond'],
  [/^(w|weights?)$/, 'multiply each row of A and b by the square root of its weight'],
  [/^(fit)?intercept$/, 'give A a column of ones'],
];

function rcondOf(options: LstsqOptions | undefined): number | undefined {
  options = readOptions('lstsq', options, ['rcond'], MISTAKES);
  const rcond = options?.rcond;
  if (rcond === undefined) return;
  checkNumber('lstsq', 'rcond', rcond);
  if (!(rcond >= 0 && rcond < Infinity)) throw rangeError('lstsq', 'rcond', 'finite and at least 0', rcond);
  return rcond;
}

/** The size of each column over that of the largest. */
function sizesOf(scales: Matrix): Float64Array {
  const own = Float64Array.from({ length: scales.rows }, (_, j) => scales.get(j));
  const least = own.reduce((a, b) => Math.min(a, b), Infinity);
  return own.map((scale) => least / scale);
}

/** Gives all columns the scale of the largest, as a least norm and a given rcond are in A's own units. */
function unify(ws: Workspace, scales: Matrix, r?: Matrix): void {
  const sizes = sizesOf(scales);
  if (r) ws.copy(r, r, ONES, vectorOf(sizes));
  scales.fill(scales.get(sizes.indexOf(1)));
}

/** Below this, the least singular value that is kept, over the largest, could be lost in A's own units. */
const SAFE_RATIO = 1e-6;

/** The inverse of as much of R as counts, the solutions from which to refine, and the rank. It may change the scales. */
function invert(ws: Workspace, r: Matrix, c: Matrix, scales: Matrix, rcond: number): [Inverse, Matrix, number] {
  if (hasFullRank(ws, r, rcond)) {
    const inverse = triangleInverse(ws, r);
    return [inverse, inverse.times(c), r.columns];
  }
  // The rank is that of the scaled columns, so that it does not depend on their units.
  const { top } = ws;
  let cut = truncate(ws, r, c, rcond);
  const rank = cut.values.length;
  const sizes = sizesOf(scales);
  const least = sizes.reduce((a, b) => Math.min(a, b), 1);
  if (least < 1 && rank > 0) {
    if (least * cut.values[rank - 1] < SAFE_RATIO * cut.values[0]) return [...gradedSolution(ws, cut, sizes), rank];
    ws.top = top;
    unify(ws, scales, r);
    cut = truncate(ws, r, c, rcond, rank);
  }
  const inverse = pseudoInverse(ws, cut);
  return [inverse, inverse.times(cut.projected), rank];
}

export function lstsq<B extends ArrayInput>(A: ArrayInput, b: B, options?: LstsqOptions): LeastSquares<ResidualOf<B>>;
export function lstsq(A: unknown, b: unknown, options?: LstsqOptions): LeastSquares<unknown> {
  const design = operandOf('lstsq', 'A', A);
  const targets = operandOf('lstsq', 'b', b, 1);
  checkRows(targets, design);
  const given = rcondOf(options);
  const { rows: m, columns: n } = design.matrix;
  const { columns: sides } = targets.matrix;
  const k = Math.min(m, n);
  const length = fitLength(m, n, sides, false) + rankLength(k, n, sides);
  const ws = new Workspace('lstsq', m * n * (k + 10 * sides), length);
  const scales = toScales(columnSums(ws, design));
  const sideScales = toScales(columnSums(ws, targets));
  const problem: Problem = {
    rows: m,
    columns: n,
    sides,
    isDoubled: false,
    load(first, a, c) {
      ws.copy(design.matrix.block(first, 0, a.rows), a, ONES, scales);
      ws.copy(targets.matrix.block(first, 0, a.rows), c, ONES, sideScales);
    },
  };

  if (given !== undefined) unify(ws, scales);
  const rcond = given ?? Number.EPSILON * Math.max(m, n);
  const [r, c] = triangulate(ws, problem);
  const [inverse, start, rank] = invert(ws, r, c, scales, rcond);
  const [solution, squares] = refine(ws, problem, inverse, start);

  const isVector = targets.shape.length === 1;
  const x = resultOf('lstsq', isVector ? [n] : [n, sides]);
  const residuals = resultOf('lstsq', [sides]);
  for (let side = 0; side < sides; side++) {
    const exponent = exponentOf(sideScales.get(side));
    for (let j = 0; j < n; j++)
      x.matrix.set(j, side, shifted(solution.get(j, side), exponentOf(scales.get(j)) - exponent));
    // Independent rows can all be met.
    if (rank < m) residuals.matrix.set(side, 0, shifted(squares[side], -2 * exponent));
  }
  if (firstNonFinite(x.matrix)) throw new RangeError('lstsq: the result overflows float64');
  return { x: x.array, rank, residual: isVector ? residuals.matrix.get(0) : residuals.array };
}
