import { createData, type DType, isComplexDType } from '@numlet/base-ndarray';
import type { IndexedArray } from '@numlet/base-strided';

/** Buffers of at most this many elements are kept for later calls. */
const KEPT = 8192;
const spares: { [T in DType]?: IndexedArray<unknown>[] } = {};

/** A buffer of at least `size` elements, with any contents. It is not shared, as an accessor may call an operation. */
export function borrow(dtype: DType, size: number): IndexedArray<unknown> {
  return size > KEPT || dtype === 'generic'
    ? createData(dtype, size)
    : (spares[dtype]?.pop() ?? createData(dtype, KEPT));
}

export function giveBack(dtype: DType, data: IndexedArray<unknown>): void {
  if (dtype === 'generic' || data.length !== (isComplexDType(dtype) ? 2 * KEPT : KEPT)) return;
  (spares[dtype] ??= []).push(data);
}
