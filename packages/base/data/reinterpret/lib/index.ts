/** Anything with a real and an imaginary part. */
export interface ComplexLike {
  readonly re: number;
  readonly im: number;
}

/** A get/set array whose elements lie side by side in a buffer. */
interface Packed<T, Bytes extends number> {
  readonly BYTES_PER_ELEMENT: Bytes;
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly length: number;
  get(index: number): T | undefined;
  set(value: T, index: number): void;
}

/** The shapes of numlet's arrays, and of other libraries' arrays of the same names. */
export interface Complex128ArrayLike extends Packed<ComplexLike, 16> {}
export interface Complex64ArrayLike extends Packed<ComplexLike, 8> {}
export interface BooleanArrayLike extends Packed<boolean, 1> {}

type Storage = Float64Array | Float32Array | Uint8Array;
type Candidate = { BYTES_PER_ELEMENT?: unknown; [Symbol.toStringTag]?: unknown } | null | undefined;

// The size comes first: it turns most other arrays away, and reading a constructor's name is slow.
function is(value: Candidate, bytes: number, name: string): boolean {
  return value?.BYTES_PER_ELEMENT === bytes && (value[Symbol.toStringTag] ?? value.constructor?.name) === name;
}

export function isComplex128Array(value: unknown): value is Complex128ArrayLike {
  return is(value as Candidate, 16, 'Complex128Array');
}

export function isComplex64Array(value: unknown): value is Complex64ArrayLike {
  return is(value as Candidate, 8, 'Complex64Array');
}

export function isBooleanArray(value: unknown): value is BooleanArrayLike {
  return is(value as Candidate, 1, 'BooleanArray');
}

export function isComplexLike(value: unknown): value is ComplexLike {
  return typeof (value as ComplexLike | null)?.re === 'number' && typeof (value as ComplexLike).im === 'number';
}

function viewOf(x: Packed<unknown, number> & { _buffer?: unknown }): Storage {
  const bytes = x.BYTES_PER_ELEMENT;
  const Type = bytes === 16 ? Float64Array : bytes === 8 ? Float32Array : Uint8Array;
  const length = bytes === 1 ? x.length : 2 * x.length;
  // A new view costs more than a short call's work, so take the one that stdlib's arrays hold if it fits.
  const held = x._buffer;
  if (held instanceof Type && held.length === length) return held;
  return new Type(x.buffer as ArrayBuffer, x.byteOffset, length);
}

/**
 * A typed array over the same memory: real and imaginary parts in turn, or a byte for each boolean, any but 0 being
 * true. The argument is taken on trust, so test it first.
 */
export function storageOf(x: Complex128ArrayLike): Float64Array;
export function storageOf(x: Complex64ArrayLike): Float32Array;
export function storageOf(x: BooleanArrayLike): Uint8Array;
export function storageOf(x: Complex128ArrayLike | Complex64ArrayLike): Float64Array | Float32Array;
export function storageOf(x: Complex128ArrayLike | Complex64ArrayLike | BooleanArrayLike): Storage;
export function storageOf(x: Packed<unknown, number> & { _storage?: Storage }): Storage {
  return x._storage ?? viewOf(x);
}
