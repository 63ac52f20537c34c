import { type Matrix, ONES } from './matrix.js';
import { checkFinite, type Operand } from './operands.js';
import type { Workspace } from './workspace.js';

/** More than the rounding of float32 data, or of a computed inverse, and less than any real difference. */
const TOLERANCE = 1e-6;

/** What the rounding of float64 may leave in a row that should be 0, for each row of the matrix. */
const NOISE = 4 * Number.EPSILON;

/** Whether a p and a' p agree, for an irregular p. Two products read memory in order, as comparing pairs does not. */
function passesProbe(ws: Workspace, a: Matrix, sizes: Matrix): boolean {
  const [p, difference] = [ws.take(a.rows), ws.take(a.rows)];
  for (let i = 0; i < a.rows; i++) p.set(i, 0, 2 + Math.sin((i + 1) ** 2));
  ws.kernels.product(1, a, p, 0, difference);
  ws.kernels.product(-1, a.transposed(), p, 1, difference);
  let least = Infinity;
  for (let i = 0; i < a.rows; i++) least = Math.min(least, sizes.get(i));
  const limit = (TOLERANCE / 1000) * least + NOISE;
  for (let i = 0; i < a.rows; i++) if (!(Math.abs(difference.get(i)) < limit)) return false;
  return true;
}

/**
 * Throws unless A is finite and nearly symmetric. `scaled` is its copy in the workspace, with elements of order 1 at most.
 * A pair is judged by the `sizes` of its own two columns, so that a large column hides nothing in the others.
 */
export function checkSymmetric(ws: Workspace, A: Operand, scaled: Matrix, sizes = ONES): void {
  // A NaN or an infinity fails the probe too.
  if (scaled.rows > 32 && passesProbe(ws, scaled, sizes)) return;
  checkFinite(A);
  const { routine, matrix } = A;
  for (let i = 0; i < scaled.rows; i++) {
    for (let j = 0; j < i; j++) {
      const gap = Math.abs(scaled.get(i, j) - scaled.get(j, i));
      if (gap > NOISE * scaled.rows && gap > TOLERANCE * Math.sqrt(sizes.get(i) * sizes.get(j))) {
        throw new RangeError(
          `${routine}: A must be symmetric, but A[${i}][${j}] is ${matrix.get(i, j)} and A[${j}][${i}] is ${matrix.get(j, i)}`,
        );
      }
    }
  }
}
