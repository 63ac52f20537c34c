import type { DType } from '@numlet/base-ndarray';

export type StoredDType = Exclude<DType, 'generic' | 'uint8c'>;

/** How a file starts, with a character for each byte. */
export const MAGIC = '\x93NUMPY';

/** NumPy's name for each dtype: a letter for its kind, and its size in bytes. */
export const CODES: Readonly<Record<StoredDType, string>> = {
  bool: 'b1',
  int8: 'i1',
  int16: 'i2',
  int32: 'i4',
  uint8: 'u1',
  uint16: 'u2',
  uint32: 'u4',
  float32: 'f4',
  float64: 'f8',
  complex64: 'c8',
  complex128: 'c16',
};

/** The mark of the byte order that typed arrays have on this machine. */
export function hostOrder(): '<' | '>' {
  return new Uint8Array(new Uint16Array([1]).buffer)[0] === 1 ? '<' : '>';
}

/** Where the header's text starts: after the signature, the version, and a length that is longer from version 2. */
export function headerStart(version: number): number {
  return version === 1 ? 10 : 12;
}
