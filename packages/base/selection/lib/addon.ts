import { Addon } from '@numlet/base-native';
import type { Storage, Store } from '@numlet/base-ndarray';

type Vector = [data: unknown, stride: number, offset: number];
type Matrix = [data: unknown, stride1: number, stride2: number, offset: number];

/** src/addon.c describes these. */
export interface Kernels {
  copy(element: number, M: number, N: number, ...yAndX: [...Matrix, ...Matrix]): boolean;
  weave(element: number, M: number, N: number, ...yAndColumns: [...Matrix, ...unknown[]]): void;
  fits(element: number, length: number, N: number, ...indices: Vector): boolean;
  take(
    ...args: [
      ...[element: number, indexElement: number, M: number, N: number],
      ...[...Matrix, ...Matrix, ...Matrix],
      ...[length: number, step: number, count: number, ...source: Vector],
    ]
  ): boolean;
  count(N: number, ...mask: Vector): number;
  compress(element: number, N: number, K: number, ...maskYAndX: [...Vector, ...Vector, ...Vector]): void;
  nonzero(N: number, K: number, ...maskAndY: [...Vector, ...Vector]): void;
  contest(element: number, negate: number, start: number, M: number, N: number, ...rest: [...Matrix, ...Vector]): void;
}

export const addon: Addon<Kernels> = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-selection', 256);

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
