import { type Collection, checkLeadingDimension, isRowMajor, type Order, startOf } from '@numlet/base-strided';
import { ndarray } from './ndarray.js';

/** The index of the first row of `A` that equals `x`, or -1. */
export function gindexOfRow(
  order: Order,
  M: number,
  N: number,
  A: Collection<unknown>,
  LDA: number,
  x: Collection<unknown>,
  strideX: number,
): number {
  const byRows = isRowMajor('gindexOfRow', order);
  checkLeadingDimension('gindexOfRow', 'LDA', LDA, byRows ? N : M);
  return ndarray(M, N, A, byRows ? LDA : 1, byRows ? 1 : LDA, 0, x, strideX, startOf(N, strideX));
}
