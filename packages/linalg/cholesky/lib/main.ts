import type { Mistakes } from '@numlet/base-input';
import {
  checkSymmetric,
  clearBelow,
  lengthOf,
  refuseOptions,
  resultOf,
  scaleFor,
  squareOf,
  Workspace,
} from '@numlet/base-linalg';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { factor } from './factor.js';

/** The rows of L that are copied out at once. */
const BAND = 64;

const MISTAKES: Mistakes = [[/^(upper|lower|uplo)$/, 'the result is the lower triangle, and its transpose the upper']];

export function cholesky(A: ArrayInput): NDArray<'float64'>;
export function cholesky(A: unknown, options?: unknown): NDArray<'float64'> {
  const square = squareOf('cholesky', A);
  refuseOptions('cholesky', options, MISTAKES);
  const { matrix } = square;
  const n = matrix.rows;
  const ws = new Workspace('cholesky', n ** 3 / 3, lengthOf(n, n + 8) + 16);
  // The diagonal becomes 1 to 4, so that the units of the variables do not matter.
  const scales = ws.take(n);
  for (let i = 0; i < n; i++) scales.set(i, 0, scaleFor(Math.sqrt(Math.abs(matrix.get(i, i)))));
  const a = ws.load(matrix.transposed(), scales, scales).transposed();
  checkSymmetric(ws, square, a);
  const done = factor(ws, a, 2 * n * Number.EPSILON);
  if (done < n) {
    throw new RangeError(
      `cholesky: A is not positive definite to working precision: its leading ${done + 1} by ${done + 1} block is not`,
    );
  }
  for (let i = 0; i < n; i++) scales.set(i, 0, 1 / scales.get(i));
  const { array, matrix: l } = resultOf('cholesky', [n, n]);
  // By bands, which leave most of the zeros untouched: fresh memory is slow to write.
  for (let i = 0; i < n; i += BAND) {
    const end = Math.min(n, i + BAND);
    const band = ws.copy(a.block(i, 0, end - i, end), l.block(i, 0, end - i, end), scales.block(i, 0));
    clearBelow(band.block(0, i).transposed());
  }
  return array;
}
