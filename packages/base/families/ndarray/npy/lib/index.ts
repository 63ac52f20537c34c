import { checkChoice, typeError } from '@numlet/base-check';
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

/** A file's contents as a plain Uint8Array over the same memory. */
export function bytesOf(routine: string, source: unknown): Uint8Array {
  const isView = ArrayBuffer.isView(source);
  // By its tag, so that one from another realm passes.
  if (!isView && !/^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(source)))
    throw typeError(routine, 'bytes', "a file's contents, as a Uint8Array or an ArrayBuffer", source);
  // Nothing can be laid over a detached buffer.
  if ((source as ArrayBuffer).byteLength === 0) return new Uint8Array();
  return isView
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source as ArrayBuffer);
}

/** How int64 and uint64 are read: as BigInts in a generic array, or as the nearest float64. */
export type Int64Mode = 'bigint' | 'round';

export function checkInt64Mode(routine: string, mode: unknown): void {
  if (mode !== undefined) checkChoice(routine, 'int64', mode, ['bigint', 'round']);
}
