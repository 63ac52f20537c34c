import {
  constant,
  exported,
  leadingSigns,
  lengthOf,
  ONES,
  operandOf,
  resultOf,
  scaleOf,
  singular,
  singularLength,
  type VectorsOptions,
  vectorOf,
  Workspace,
  wantsVectors,
} from '@numlet/base-linalg';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';

/** A = U diag(S) Vt, for A of m by n, with k the lesser. */
export interface SVD {
  /** m by k, with orthonormal columns. */
  U: NDArray<'float64'>;
  /** The k singular values, decreasing. */
  S: NDArray<'float64'>;
  /** k by n, with orthonormal rows, in each of which the largest element is positive. */
  Vt: NDArray<'float64'>;
}

export function svd(A: ArrayInput, options?: { vectors?: true }): SVD;
export function svd(A: ArrayInput, options: { vectors: false }): Pick<SVD, 'S'>;
export function svd(A: ArrayInput, options?: VectorsOptions): Pick<SVD, 'S'> & Partial<SVD>;
export function svd(A: unknown, options?: VectorsOptions): Partial<SVD> {
  const operand = operandOf('svd', 'A', A);
  const vectors = wantsVectors('svd', options);
  const isWide = operand.matrix.rows < operand.matrix.columns;
  const tall = isWide ? operand.matrix.transposed() : operand.matrix;
  const { rows: m, columns: n } = tall;
  const length = lengthOf(m, n + 3) + (vectors ? lengthOf(m + n + 8, n) : 0) + singularLength(m, n, vectors);
  const ws = new Workspace('svd', 8 * m * n * n, length);
  const scale = scaleOf(ws, operand);
  const [u, v] = vectors ? [ws.take(m, n), ws.take(n, n)] : [];
  const values = singular(ws, ws.load(tall, constant(scale)), u, v);
  const { array: S, matrix } = resultOf('svd', [n]);
  ws.copy(vectorOf(values), matrix, constant(1 / scale));
  if (!u || !v) return { S };
  const [left, right] = isWide ? [v, u] : [u, v];
  const signs = leadingSigns(ws, right);
  return { U: exported('svd', ws, left, ONES, signs), S, Vt: exported('svd', ws, right.transposed(), signs) };
}
