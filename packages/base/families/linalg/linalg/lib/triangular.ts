import { TRIANGLE } from './kernels.js';
import { half, Matrix, maxAbsOf } from './matrix.js';
import type { Workspace } from './workspace.js';

/** b = l^-1 b, for a lower triangle. `unit` takes its diagonal as ones. */
export function solveLower(ws: Workspace, l: Matrix, b: Matrix, unit = false): void {
  const n = b.rows;
  if (n <= TRIANGLE) {
    ws.kernels.substitute(l, b, unit);
    return;
  }
  const h = half(n);
  solveLower(ws, l, b.block(0, 0, h), unit);
  ws.kernels.product(-1, l.block(h, 0, n - h, h), b.block(0, 0, h), 1, b.block(h, 0));
  solveLower(ws, l.block(h, h), b.block(h, 0), unit);
}

/** b = u^-1 b, for an upper triangle. */
export function solveUpper(ws: Workspace, u: Matrix, b: Matrix, unit = false): void {
  const n = b.rows;
  if (n > TRIANGLE) {
    const h = half(n);
    solveUpper(ws, u.block(h, h), b.block(h, 0), unit);
    ws.kernels.product(-1, u.block(0, h, h, n - h), b.block(h, 0), 1, b.block(0, 0, h));
    solveUpper(ws, u, b.block(0, 0, h), unit);
  } else if (n > 0) {
    // An upper triangle with its rows and columns reversed is a lower one.
    const l = new Matrix(u.data, n, n, 0 - u.stride1, 0 - u.stride2, u.index(n - 1, n - 1));
    ws.kernels.substitute(l, new Matrix(b.data, n, b.columns, 0 - b.stride1, b.stride2, b.index(n - 1, 0)), unit);
  }
}

/**
 * Estimates from below the 1-norm of U^-1 L^-1, where U is the upper triangle of `factors`, and L the unit lower one
 * or, without `hasLower`, the identity. It is Hager's ascent, from an irregular start that no common structure hides
 * from. An estimate below `harmless` is not improved. A singular U gives Infinity.
 */
export function inverseNorm(ws: Workspace, factors: Matrix, hasLower: boolean, harmless = 0): number {
  const n = factors.columns;
  const x = ws.take(n);
  const { data, offset } = x;
  for (let i = 0; i < n; i++) data[offset + i] = (2 * Math.sin((i + 1) ** 2)) / n;
  let estimate = 0;
  for (let round = 0; round < 4; round++) {
    if (hasLower) solveLower(ws, factors, x, true);
    solveUpper(ws, factors, x);
    for (let i = offset; i < offset + n; i++) data[i] = data[i] < 0 ? -1 : 1;
    solveLower(ws, factors.transposed(), x);
    if (hasLower) solveUpper(ws, factors.transposed(), x, true);
    const maxAbs = maxAbsOf(x);
    if (!(maxAbs < Infinity)) return Infinity;
    if (maxAbs <= estimate) break;
    estimate = maxAbs;
    if (estimate < harmless) break;
    for (let i = offset, found = 0; i < offset + n; i++) data[i] = Math.abs(data[i]) === maxAbs && !found++ ? 1 : 0;
  }
  return estimate;
}
