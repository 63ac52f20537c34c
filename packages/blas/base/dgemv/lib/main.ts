import { checkSize, isTransposed, type Transpose } from '@numlet/base-gemm';
import { checkLeadingDimension, isRowMajor, type Order, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** y = alpha op(A) x + beta y, where A is M by N. Returns y. */
export function dgemv<Out extends Float64Array>(
  order: Order,
  trans: Transpose,
  M: number,
  N: number,
  alpha: number,
  A: Float64Array,
  LDA: number,
  x: Float64Array,
  strideX: number,
  beta: number,
  y: Out,
  strideY: number,
): Out {
  const rows = isRowMajor('dgemv', order);
  const flips = isTransposed('dgemv', 'trans', trans);
  checkSize('dgemv', 'M', M);
  checkSize('dgemv', 'N', N);
  checkLeadingDimension('dgemv', 'LDA', LDA, rows ? N : M);
  const offsetX = startOf(flips ? M : N, strideX);
  const offsetY = startOf(flips ? N : M, strideY);
  return ndarray(
    trans,
    M,
    N,
    alpha,
    A,
    rows ? LDA : 1,
    rows ? 1 : LDA,
    0,
    x,
    strideX,
    offsetX,
    beta,
    y,
    strideY,
    offsetY,
  );
}
