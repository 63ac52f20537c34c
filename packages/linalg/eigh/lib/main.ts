import {
  checkSymmetric,
  constant,
  eigen,
  eigenLength,
  exported,
  leadingSigns,
  lengthOf,
  ONES,
  resultOf,
  scaleOf,
  squareOf,
  type VectorsOptions,
  vectorOf,
  Workspace,
  wantsVectors,
} from '@numlet/base-linalg';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';

export interface Eigensystem {
  /** The eigenvalues, increasing. */
  values: NDArray<'float64'>;
  /** The orthonormal eigenvectors, in columns, in each of which the largest element is positive. */
  vectors: NDArray<'float64'>;
}

export function eigh(A: ArrayInput, options?: { vectors?: true }): Eigensystem;
export function eigh(A: ArrayInput, options: { vectors: false }): Pick<Eigensystem, 'values'>;
export function eigh(A: ArrayInput, options?: VectorsOptions): Pick<Eigensystem, 'values'> & Partial<Eigensystem>;
export function eigh(A: unknown, options?: VectorsOptions): Partial<Eigensystem> {
  const square = squareOf('eigh', A);
  const isWanted = wantsVectors('eigh', options);
  const n = square.matrix.rows;
  const ws = new Workspace('eigh', 4 * n ** 3, lengthOf(n, (isWanted ? 2 * n : n) + 7) + eigenLength(n, isWanted));
  const scale = scaleOf(ws, square);
  const a = ws.load(square.matrix, constant(scale));
  checkSymmetric(ws, square, a, ws.rowSums(a.transposed()));
  const vectors = isWanted ? ws.take(n, n) : undefined;
  const { array: values, matrix } = resultOf('eigh', [n]);
  ws.copy(vectorOf(eigen(ws, a, vectors)), matrix, constant(1 / scale));
  return vectors ? { values, vectors: exported('eigh', ws, vectors, ONES, leadingSigns(ws, vectors)) } : { values };
}
