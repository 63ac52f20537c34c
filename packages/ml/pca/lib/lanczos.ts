// The leading eigenvectors of a positive semidefinite matrix, by block Lanczos. The basis is kept as Householder
// reflectors, so it stays orthogonal even where the matrix has run out of rank: Golub and Van Loan, chapter 10.
import {
  applyQ,
  clearBelow,
  eigen,
  eigenLength,
  factorQR,
  lengthOf,
  Matrix,
  reflectionLength,
  type Workspace,
} from '@numlet/base-linalg';

/** Eigenvalues, decreasing, and their vectors in columns. */
export interface Eigenpairs {
  readonly values: Float64Array;
  readonly vectors: Matrix;
}

/** The vectors in a block. Having k at least, it finds every copy of a repeated eigenvalue. */
export const blockFor = (k: number): number => 8 * Math.ceil((k + 4) / 8);

/** The basis grows by this factor between two tests, as each solves its eigenproblem. */
const GROWTH = 1.25;

/** The rounding of a product, beside the largest eigenvalue. */
const NOISE = 1e-14;

/** The last k of increasing eigenvalues and of their vectors, reversed. */
export function leading(k: number, values: Float64Array, vectors: Matrix): Eigenpairs {
  const { data, rows, columns, stride2 } = vectors;
  const reversed = new Matrix(data, rows, k, 1, -stride2, vectors.index(0, columns - 1));
  return { values: values.slice(-k).reverse(), vectors: reversed };
}

/** Any start serves that is not nearly orthogonal to an eigenvector. A fixed one makes the result repeatable. */
function fillStart(start: Matrix): void {
  let state = 1;
  for (let j = 0; j < start.columns; j++) {
    for (let i = 0; i < start.rows; i++) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      start.set(i, j, state / 2 ** 31);
    }
  }
}

export function lanczosLength(p: number, k: number, steps: number): number {
  const b = blockFor(k);
  const most = (steps + 1) * b;
  return (
    lengthOf(p, most + b + k + 1) +
    3 * lengthOf(most, most) +
    lengthOf(b, k) +
    eigenLength(most) +
    reflectionLength(b) +
    64
  );
}

/**
 * The k leading pairs of the p by p matrix that `multiply` applies, each with a residual within `tolerance` of its
 * eigenvalue; or nothing, if that takes more steps. The basis that so many make must leave room for one more block.
 */
// biome-ignore format: the matrix, and then the limits
export function lanczos(
  ws: Workspace, p: number, multiply: (v: Matrix, out: Matrix) => void,
  k: number, tolerance: number, steps: number,
): Eigenpairs | undefined {
  const b = blockFor(k);
  const reflectors = ws.take(p, (steps + 1) * b);
  const taus = ws.take((steps + 1) * b);
  const block = ws.take(p, b);
  // The matrix in the basis. It is block tridiagonal, and only its lower triangle is read.
  const projected = ws.take((steps + 1) * b, steps * b).fill(0);
  fillStart(reflectors.block(0, 0, p, b));
  factorQR(ws, reflectors.block(0, 0, p, b), taus.block(0, 0, b));
  for (let size = b, tested = b; size <= steps * b; size += b) {
    const [basis, basisTaus] = [reflectors.block(0, 0, p, size), taus.block(0, 0, size)];
    const [newest, image] = [size - b, reflectors.block(0, size, p, b)];
    block.fill(0).block(newest, 0).diagonal().fill(1);
    applyQ(ws, basis, basisTaus, block);
    multiply(block, image);
    applyQ(ws, basis, basisTaus, image, true);
    factorQR(ws, image.block(size, 0), taus.block(size, 0, b));
    ws.copy(image.block(newest, 0, 2 * b), projected.block(newest, newest, 2 * b, b));
    const coupling = clearBelow(projected.block(size, newest, b, b));
    if (size < GROWTH * tested && size < steps * b) continue;

    tested = size;
    const { top } = ws;
    const ritz = ws.take(size, size);
    const { values, vectors } = leading(k, eigen(ws, ws.load(projected.block(0, 0, size, size)), ritz), ritz);
    const residuals = ws.take(b, k);
    ws.kernels.product(1, coupling, vectors.block(newest, 0), 0, residuals);
    const residualOf = (j: number): number => Math.hypot(...residuals.data.subarray(residuals.index(0, j), residuals.index(b, j)));
    if (values.every((value, j) => residualOf(j) <= tolerance * value + NOISE * values[0])) {
      const found = ws.take(p, k).fill(0);
      ws.copy(vectors, found.block(0, 0, size));
      applyQ(ws, basis, basisTaus, found);
      return { values, vectors: found };
    }
    ws.top = top;
  }
}
