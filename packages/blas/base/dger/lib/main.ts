import { checkSize } from '@numlet/base-gemm';
import { checkLeadingDimension, isRowMajor, type Order, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** Adds alpha x y^T to the M by N matrix A, and returns A. */
export function dger<Out extends Float64Array>(
  order: Order,
  M: number,
  N: number,
  alpha: number,
  x: Float64Array,
  strideX: number,
  y: Float64Array,
  strideY: number,
  A: Out,
  LDA: number,
): Out {
  const rows = isRowMajor('dger', order);
  checkSize('dger', 'M', M);
  checkSize('dger', 'N', N);
  checkLeadingDimension('dger', 'LDA', LDA, rows ? N : M);
  return ndarray(
    M,
    N,
    alpha,
    x,
    strideX,
    startOf(M, strideX),
    y,
    strideY,
    startOf(N, strideY),
    A,
    rows ? LDA : 1,
    rows ? 1 : LDA,
    0,
  );
}
