import { checkNumber, checkOptions, rangeError } from '@numlet/base-check';
import { type Mistakes, refuseMistakes } from '@numlet/base-input';
import {
  checkRows,
  columnSums,
  exponentOf,
  firstNonFinite,
  fitLength,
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
  Workspace,
} from '@numlet/base-linalg';
import type { NDArray, NDArrayLike } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { hasFullRank, rankLength, truncate } from './rank.js';

export interface LstsqOptions {
  /**
   * Singular values up to this times the largest count as zero. By default it is epsilon times the longer side of A, and
   * allows for columns of unlike sizes.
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
  checkOptions('lstsq', options);
  refuseMistakes('lstsq', options, ['rcond'], MISTAKES);
  const rcond = options?.rcond;
  if (rcond === undefined) return;
  checkNumber('lstsq', 'rcond', rcond);
  if (!(rcond >= 0 && rcond < Infinity)) throw rangeError('lstsq', 'rcond', 'finite and at least 0', rcond);
  return rcond;
}

/** Gives all columns the scale of the largest, as a least norm and a given rcond are in A's own units. */
function unify(ws: Workspace, scales: Matrix, r?: Matrix): void {
  let least = Infinity;
  for (let j = 0; j < scales.rows; j++) least = Math.min(least, scales.get(j));
  for (let j = 0; j < scales.rows; j++) scales.set(j, 0, least / scales.get(j));
  if (r) ws.copy(r, r, ONES, scales);
  scales.fill(least);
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
  const isFull = hasFullRank(ws, r, rcond);
  if (!isFull) unify(ws, scales, r);
  const [inverse, projected] = isFull ? [triangleInverse(ws, r), c] : truncate(ws, r, c, rcond, given === undefined);
  const [solution, squares] = refine(ws, problem, inverse, inverse.times(projected));

  const isVector = targets.shape.length === 1;
  const x = resultOf('lstsq', isVector ? [n] : [n, sides]);
  const residuals = resultOf('lstsq', [sides]);
  for (let side = 0; side < sides; side++) {
    const exponent = exponentOf(sideScales.get(side));
    for (let j = 0; j < n; j++)
      x.matrix.set(j, side, shifted(solution.get(j, side), exponentOf(scales.get(j)) - exponent));
    // Independent rows can all be met.
    if (projected.rows < m) residuals.matrix.set(side, 0, shifted(squares[side], -2 * exponent));
  }
  if (firstNonFinite(x.matrix)) throw new RangeError('lstsq: the result overflows float64');
  return { x: x.array, rank: projected.rows, residual: isVector ? residuals.matrix.get(0) : residuals.array };
}
