// Square systems: LU with partial pivoting of the equilibrated matrix.
import type { NDArray } from '@numlet/base-ndarray';
import { applyQ, factorQR, reflectionLength } from './householder.js';
import { half, type Matrix, maxAbsOf, setIdentity } from './matrix.js';
import { checkFinite, firstNonFinite, type Operand, resultOf } from './operands.js';
import { toScales } from './scales.js';
import { inverseNorm, solveLower, solveUpper } from './triangular.js';
import { lengthOf, Workspace } from './workspace.js';

/** The columns that one call of the kernel eliminates. */
const PANEL = 16;

/** The factors of A with its rows and columns scaled, so that the magnitudes in each column, or each row, sum to 1 to 2. */
export interface Factors {
  /** L and U, or the reflectors and R. */
  packed: Matrix;
  /** The pivots, or the reflectors' taus. */
  steps: Matrix;
  isQR: boolean;
  /** Whether the condition number is below 1 / epsilon. */
  isRegular: boolean;
  down: Matrix;
  across: Matrix;
}

/** Toledo's recursion, which leaves nearly all the work to products. */
function factorLU(ws: Workspace, a: Matrix, pivots: Matrix): void {
  const { kernels } = ws;
  if (a.columns <= PANEL) {
    kernels.eliminate(a, pivots);
    return;
  }
  const h = half(a.columns);
  const [first, second] = [pivots.block(0, 0, h), pivots.block(h, 0)];
  const [upper, lower] = [a.block(0, h, h), a.block(h, 0, a.rows - h, h)];
  factorLU(ws, a.block(0, 0, a.rows, h), first);
  kernels.exchange(a.block(0, h), first);
  solveLower(ws, a, upper, true);
  kernels.product(-1, lower, upper, 1, a.block(h, h));
  factorLU(ws, a.block(h, h), second);
  kernels.exchange(lower, second);
}

export function squareWorkspace({ routine, matrix: { rows: n } }: Operand, columns: number): Workspace {
  return new Workspace(routine, n * n * (n + columns), lengthOf(n, n + columns + 12) + reflectionLength(n + columns));
}

/** Scales first the rows and then the columns, or the other way round, and factors. It empties the workspace first. */
function factorScaled(ws: Workspace, A: Operand, rowsFirst: boolean): Factors {
  ws.top = 0;
  const { matrix } = A;
  const n = matrix.rows;
  const x = rowsFirst ? matrix : matrix.transposed();
  const first = ws.rowSums(x);
  checkFinite(A, first);
  const second = toScales(ws.rowSums(x.transposed(), toScales(first)));
  const down = rowsFirst ? first : second;
  const across = rowsFirst ? second : first;
  const packed = ws.load(matrix, down, across);
  const steps = ws.take(n);
  factorLU(ws, packed, steps);
  // Elements can double at each step, as in Wilkinson's matrix. Reflections cost twice as much, and let nothing grow.
  const isQR = n > 5 && !(maxAbsOf(ws.rowSums(packed.transposed())) < 4 * n);
  if (isQR) factorQR(ws, ws.copy(matrix, packed, down, across), steps);
  return { packed, steps, isQR, isRegular: isWellConditioned(ws, packed, isQR), down, across };
}

function isWellConditioned(ws: Workspace, packed: Matrix, isQR: boolean): boolean {
  const n = packed.rows;
  if (n < 10) {
    // No singular value is above 2 sqrt(n), so the determinant bounds the least from below, for less than an estimate.
    let bound = 1;
    for (let i = 0; i < n; i++) bound *= Math.abs(packed.get(i, i)) / 6;
    if (bound > 1e-13) return true;
  }
  return 2 * inverseNorm(ws, packed, !isQR, 1e10) * Number.EPSILON < 1;
}

export function factorSquare(ws: Workspace, A: Operand): Factors {
  const factors = factorScaled(ws, A, true);
  // Scaling the rows first can hide that only the units of the columns differ.
  return factors.isRegular ? factors : factorScaled(ws, A, false);
}

/** A^-1 b, or without b the inverse. */
export function solveSquare(A: Operand, b?: Operand): NDArray<'float64'> {
  const { routine, shape, matrix: sides } = b ?? A;
  const ws = squareWorkspace(A, sides.columns);
  if (b) checkFinite(b);
  const { packed, steps, isQR, isRegular, down, across } = factorSquare(ws, A);
  if (!isRegular) throw new RangeError(`${routine}: A is singular to working precision; lstsq takes any rank`);
  const x = ws.take(sides.rows, sides.columns);
  if (b) ws.copy(sides, x, down);
  else ws.copy(setIdentity(x), x, down);
  if (isQR) {
    applyQ(ws, packed, steps, x, true);
  } else {
    ws.kernels.exchange(x, steps);
    solveLower(ws, packed, x, true);
  }
  solveUpper(ws, packed, x);
  const { array, matrix } = resultOf(routine, shape);
  if (firstNonFinite(ws.copy(x, matrix, across))) throw new RangeError(`${routine}: the result overflows float64`);
  return array;
}
