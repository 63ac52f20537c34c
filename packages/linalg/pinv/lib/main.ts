import { checkNumber, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import {
  constant,
  lengthOf,
  type Matrix,
  ONES,
  type Operand,
  operandOf,
  resultOf,
  scaleOf,
  singular,
  singularLength,
  vectorOf,
  Workspace,
} from '@numlet/base-linalg';
import { allocateRaw, isNDArrayLike, type NDArray, viewOf, wrap } from '@numlet/base-ndarray';
import type { ArrayInput, DTypeOfInput } from '@numlet/base-operands';

export interface PinvOptions {
  /** Singular values up to this times the largest count as zero. By default 1e-15, or epsilon times the longer side if that is more. */
  rcond?: number;
}

const MISTAKES: Mistakes = [[/^(cond|tol|rtol|tolerance|threshold)$/, 'use rcond']];

/** Writes V S^-1 U' to `out`, which holds zeros. */
function invert(A: Operand, rcond: number, out: Matrix): void {
  const isWide = A.matrix.rows < A.matrix.columns;
  const tall = isWide ? A.matrix.transposed() : A.matrix;
  const { rows: m, columns: n } = tall;
  const length = lengthOf(m, n + 3) + lengthOf(m + n + 8, n) + singularLength(m, n);
  const ws = new Workspace('pinv', 9 * m * n * n, length);
  const scale = scaleOf(ws, A);
  const [u, v] = [ws.take(m, n), ws.take(n, n)];
  const scaled = ws.load(tall, constant(scale));
  const values = singular(ws, scaled, u, v);
  const kept = values.filter((value) => value > rcond * values[0]);
  if (kept.length === 0) return;
  const [left, right] = [u.block(0, 0, m, kept.length), v.block(0, 0, n, kept.length)];
  ws.copy(right, right, ONES, vectorOf(kept.map((value) => 1 / value)));
  // The factorisation has used up the scaled matrix, so its memory takes the transpose of the result.
  ws.kernels.product(1, left, right.transposed(), 0, scaled.fill(0));
  ws.copy(isWide ? scaled : scaled.transposed(), out, constant(scale));
}

export function pinv<X extends ArrayInput>(
  A: X,
  options?: PinvOptions,
): NDArray<DTypeOfInput<X> extends 'float32' ? 'float32' : 'float64'>;
export function pinv(A: unknown, options?: PinvOptions, ...surplus: unknown[]): NDArray {
  const operand = operandOf('pinv', 'A', A);
  const [m, n] = operand.shape;
  const isSingle = isNDArrayLike(A) && viewOf('pinv', 'A', A).dtype === 'float32';
  const noise = Math.max(m, n) * (isSingle ? 2 ** -23 : Number.EPSILON);
  const { rcond = Math.max(1e-15, noise) } = readStrictOptions('pinv', options, surplus, ['rcond'], MISTAKES) ?? {};
  checkNumber('pinv', 'rcond', rcond);
  if (!(rcond >= 0 && rcond < Infinity)) throw rangeError('pinv', 'rcond', 'finite and at least 0', rcond);
  const { array, matrix } = resultOf('pinv', [n, m]);
  if (m * n > 0) invert(operand, rcond, matrix);
  const single = isSingle ? allocateRaw('pinv', 'float32', [n, m]) : undefined;
  const data = (single?.data ?? matrix.data) as Float64Array;
  if (single) data.set(matrix.data);
  if (!data.every(Number.isFinite)) throw new RangeError('pinv: the result overflows its dtype');
  return single ? wrap(single) : array;
}
