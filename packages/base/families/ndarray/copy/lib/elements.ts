import type { Storage, Store } from '@numlet/base-ndarray';

/** The kernels hold a position in an int32. */
export const MAX_LENGTH = 0x7fffffff;

/** For each storage that the kernels can move, the numlet_element_t of its size. */
export const ELEMENTS: { readonly [T in Storage]?: number } = {
  float64: 0,
  complex64: 0,
  float32: 1,
  int32: 1,
  uint32: 1,
  complex128: 2,
  bool: 3,
  int8: 3,
  uint8: 3,
  uint8c: 3,
};

/** The memory as the kind of array that its entry in ELEMENTS stands for, if it has one. */
export function bitsOf({ storage, data }: Store): unknown {
  if (storage !== 'complex64' && storage !== 'int32' && storage !== 'uint32')
    return ELEMENTS[storage] === undefined ? undefined : data;
  const { buffer, byteOffset, length } = data as Float32Array;
  if (storage !== 'complex64') return new Float32Array(buffer, byteOffset, length);
  // Another library's complex array may be aligned only for its parts.
  return byteOffset % 8 === 0 ? new Float64Array(buffer, byteOffset, Math.floor(length / 2)) : undefined;
}
