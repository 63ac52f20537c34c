import { type AccessorArray, type Collection, type IndexedArray, type Order, startOf } from '@numlet/base-strided';
import { checkVanderLayout } from '@numlet/base-vander';
import { ndarray } from './ndarray.js';

/**
 * Fills the M by N matrix `out` with the powers 0 to N - 1 of the M elements of `x`, and returns it.
 * The powers increase along a row if `mode` is positive, and otherwise decrease. `ldo` is the leading dimension.
 */
export function gvander<Out extends IndexedArray<number> | AccessorArray<number>>(
  order: Order,
  mode: number,
  M: number,
  N: number,
  x: Collection<number>,
  strideX: number,
  out: Out,
  ldo: number,
): Out {
  const rowMajor = checkVanderLayout('gvander', order, M, N, strideX, ldo);
  return ndarray(mode, M, N, x, strideX, startOf(M, strideX), out, rowMajor ? ldo : 1, rowMajor ? 1 : ldo, 0);
}
