import {
  clearBelow,
  columnSums,
  exported,
  factorQR,
  formQ,
  lengthOf,
  ONES,
  operandOf,
  reflectionLength,
  resultOf,
  toScales,
  type VectorsOptions,
  Workspace,
  wantsVectors,
} from '@numlet/base-linalg';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';

/** For A of m by n, with k the lesser. */
export interface QR {
  /** m by k, with orthonormal columns. */
  Q: NDArray<'float64'>;
  /** k by n, upper triangular, with no negative element on its diagonal. */
  R: NDArray<'float64'>;
}

export function qr(A: ArrayInput, options?: { vectors?: true }): QR;
export function qr(A: ArrayInput, options: { vectors: false }): Pick<QR, 'R'>;
export function qr(A: ArrayInput, options?: VectorsOptions): Pick<QR, 'R'> & Partial<QR>;
export function qr(A: unknown, options?: VectorsOptions): Partial<QR> {
  const operand = operandOf('qr', 'A', A);
  const vectors = wantsVectors('qr', options);
  const { rows: m, columns: n } = operand.matrix;
  const k = Math.min(m, n);
  const ws = new Workspace(
    'qr',
    2 * m * n * k,
    lengthOf(m, vectors ? n + k : n) + lengthOf(n, 6) + reflectionLength(n),
  );
  const scales = toScales(columnSums(ws, operand));
  const a = ws.load(operand.matrix, ONES, scales);
  const [taus, signs] = [ws.take(k), ws.take(k)];
  factorQR(ws, a, taus);
  for (let j = 0; j < n; j++) scales.set(j, 0, 1 / scales.get(j));
  for (let i = 0; i < k; i++) signs.set(i, 0, a.get(i, i) < 0 ? -1 : 1);
  const { array: R, matrix } = resultOf('qr', [k, n]);
  clearBelow(ws.copy(a.block(0, 0, k), matrix, signs, scales));
  return vectors ? { Q: exported('qr', ws, formQ(ws, a, taus, ws.take(m, k)), ONES, signs), R } : { R };
}
