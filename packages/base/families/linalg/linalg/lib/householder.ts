// QR by Householder reflections. A block of them is I - V T V', where T^-1 is the upper triangle of V'V with its diagonal
// halved: Joffrain, Low, Quintana-Orti, van de Geijn and Van Zee, "Accumulating Householder transformations, revisited".
import { clearBelow, half, type Matrix, setIdentity } from './matrix.js';
import { solveLower, solveUpper } from './triangular.js';
import { lengthOf, type Workspace } from './workspace.js';

/** The most reflectors that are applied at once. */
const BLOCK = 64;

/** On short columns, a full block spends too much on its own triangle. */
const blockFor = (rows: number): number => (rows < 400 ? BLOCK / 2 : BLOCK);

/** So few columns are quicker one reflector at a time. */
const NARROW = 24;

/** What applying reflectors to so many columns takes of the workspace. */
export function reflectionLength(columns: number): number {
  return lengthOf(BLOCK, 2 * BLOCK + columns) + 8;
}

/** c = Q c, or with `inverse` Q' c, where Q is the product of the reflectors below the diagonal of v. */
function applyBlock(ws: Workspace, v: Matrix, taus: Matrix, c: Matrix, inverse: boolean): void {
  if (c.columns === 0) return;
  const { top, kernels } = ws;
  const k = v.columns;
  // The triangle above the reflectors makes way for their ones and zeros.
  const head = v.block(0, 0, k);
  const saved = ws.load(head);
  clearBelow(head.transposed());
  for (let j = 0; j < k; j++) head.set(j, j, taus.get(j) === 0 ? 0 : 1);
  const gram = ws.take(k, k);
  const w = ws.take(k, c.columns);
  kernels.product(1, v.transposed(), v, 0, gram);
  for (let j = 0; j < k; j++) gram.set(j, j, gram.get(j, j) / 2 || 1);
  kernels.product(1, v.transposed(), c, 0, w);
  (inverse ? solveLower : solveUpper)(ws, gram, w);
  kernels.product(-1, v, w, 1, c);
  ws.copy(saved, head);
  ws.top = top;
}

/**
 * Makes a reflector of each leading column, one for each of `taus`, and applies them to the other columns. R is left on
 * and above the diagonal, and the reflectors below.
 */
export function factorQR(ws: Workspace, a: Matrix, taus: Matrix): void {
  const count = taus.rows;
  if (a.columns <= NARROW || count < 4) {
    ws.kernels.reflect(a, taus);
    return;
  }
  const block = blockFor(a.rows);
  const width = count > block ? block : count < a.columns ? count : half(count);
  for (let j = 0; j < count; j += width) {
    const k = Math.min(width, count - j);
    const panel = a.block(j, j, a.rows - j, k);
    factorQR(ws, panel, taus.block(j, 0, k));
    applyBlock(ws, panel, taus.block(j, 0, k), a.block(j, j + k), true);
  }
}

export function applyQ(ws: Workspace, reflectors: Matrix, taus: Matrix, c: Matrix, inverse = false): void {
  const block = blockFor(c.rows);
  const blocks = Math.ceil(taus.rows / block);
  for (let b = 0; b < blocks; b++) {
    const j = block * (inverse ? b : blocks - 1 - b);
    const v = reflectors.block(j, j, c.rows - j, Math.min(block, taus.rows - j));
    applyBlock(ws, v, taus.block(j, 0), c.block(j, 0), inverse);
  }
}

/** Fills q with the leading columns of Q. */
export function formQ(ws: Workspace, reflectors: Matrix, taus: Matrix, q: Matrix): Matrix {
  const block = blockFor(q.rows);
  setIdentity(q);
  // Taken from the last, each block meets zeros in the columns before its own.
  for (let j = block * (Math.ceil(taus.rows / block) - 1); j >= 0; j -= block)
    applyQ(ws, reflectors.block(j, j), taus.block(j, 0, Math.min(block, taus.rows - j)), q.block(j, j));
  return q;
}
