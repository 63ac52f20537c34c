import type { Complex64, Complex128 } from '@numlet/base-complex';
import type { BooleanArray, Complex64Array, Complex128Array } from '@numlet/base-packed';
import type { BooleanArrayLike, Complex64ArrayLike, Complex128ArrayLike, ComplexLike } from '@numlet/base-reinterpret';
import type { Collection, Order } from '@numlet/base-strided';

interface TypedArrays {
  float64: Float64Array;
  float32: Float32Array;
  int32: Int32Array;
  int16: Int16Array;
  int8: Int8Array;
  uint32: Uint32Array;
  uint16: Uint16Array;
  uint8: Uint8Array;
  uint8c: Uint8ClampedArray;
}

interface Buffers extends TypedArrays {
  bool: BooleanArray;
  complex128: Complex128Array;
  complex64: Complex64Array;
  generic: unknown[];
}

interface BuffersLike extends TypedArrays {
  bool: BooleanArrayLike;
  complex128: Complex128ArrayLike;
  complex64: Complex64ArrayLike;
  generic: Collection<unknown>;
}

interface Elements extends Record<RealDType, number> {
  bool: boolean;
  complex128: Complex128;
  complex64: Complex64;
  generic: unknown;
}

interface Values extends Record<RealDType, number>, Record<ComplexDType, number | ComplexLike> {
  bool: boolean;
  generic: unknown;
}

export type DType = keyof Buffers;
export type RealDType = keyof TypedArrays;
export type FloatDType = 'float64' | 'float32';
export type ComplexDType = 'complex128' | 'complex64';

/** The array that holds a dtype. */
export type DataOf<D extends DType> = Buffers[D];
/** That array, or another library's of the same make. */
export type DataLike<D extends DType> = BuffersLike[D];
/** What `get` returns. */
export type ScalarOf<D extends DType> = Elements[D];
/** What `set` takes. */
export type ScalarLike<D extends DType> = Values[D];

type Matching<A> = { [D in Exclude<DType, 'generic'>]: A extends BuffersLike[D] ? D : never }[Exclude<
  DType,
  'generic'
>];

type Named<D> = D extends DType ? { [K in DType]: K }[D] : DType;

/** The dtype of an ndarray or of a flat array. */
export type DTypeOf<X> = X extends { readonly dtype: infer D }
  ? Named<D>
  : [Matching<X>] extends [never]
    ? 'generic'
    : Matching<X>;

export type Mode = 'throw' | 'normalize' | 'wrap' | 'clamp';
export type Casting = 'none' | 'equiv' | 'safe' | 'mostly-safe' | 'same-kind' | 'unsafe';
export type Shape = ArrayLike<number>;

export interface IndexOptions {
  /** What an index out of range does. By default it throws. */
  mode?: Mode;
  /** A mode for each dimension, recycled. By default `[mode]`. */
  submode?: readonly Mode[];
  readonly?: boolean;
}

export interface OutputOptions<D extends DType = DType> {
  dtype?: D;
  order?: Order;
}

export interface ArrayOptions<D extends DType = DType> extends OutputOptions<D>, IndexOptions {}

export interface Flags {
  ROW_MAJOR_CONTIGUOUS: boolean;
  COLUMN_MAJOR_CONTIGUOUS: boolean;
  READONLY: boolean;
}

/** Version 1 of the stored format. */
export interface NDArrayJSON<D extends DType = DType> {
  type: 'ndarray';
  dtype: D;
  flags: { READONLY: boolean };
  order: Order;
  shape: number[];
  strides: number[];
  data: unknown[];
  /** The positions in `data` of the numbers that JSON cannot hold. */
  special?: { [value in 'NaN' | 'Infinity' | '-Infinity' | '-0']?: number[] };
}

/** What the routines need of an ndarray, which another library's has too. */
export interface NDArrayLike {
  /** A dtype's name, or an object that prints as one. */
  readonly dtype: { toString(): string };
  readonly data: Collection<unknown>;
  readonly shape: Shape;
  readonly strides: ArrayLike<number>;
  readonly offset: number;
  readonly order: string;
  readonly flags?: { readonly READONLY?: boolean };
}

export interface NDArray<D extends DType = DType> {
  readonly dtype: D;
  /** The whole buffer, of which this may be a view. */
  readonly data: DataOf<D>;
  /** A copy. */
  readonly shape: number[];
  /** A copy; `[0]` at rank 0. */
  readonly strides: number[];
  readonly offset: number;
  readonly order: Order;
  readonly ndims: number;
  /** The number of elements. */
  readonly length: number;
  readonly flags: Flags;
  readonly BYTES_PER_ELEMENT: D extends 'generic' ? null : number;
  readonly byteLength: D extends 'generic' ? null : number;
  get(...subscripts: number[]): ScalarOf<D>;
  set(...subscriptsAndValue: [...number[], ScalarLike<D>]): this;
  /** The element at a position counted in the array's order. */
  iget(index?: number): ScalarOf<D>;
  iset(...indexAndValue: [number, ScalarLike<D>] | [ScalarLike<D>]): this;
  /** At rank 0 the element, so that the array can stand in arithmetic and comparisons. Otherwise the array. */
  valueOf(): ScalarOf<D> | this;
  /** The elements of a vector. At a higher rank it yields read-only views of the rows, which the type cannot tell. */
  [Symbol.iterator](): IterableIterator<ScalarOf<D>>;
  toJSON(): NDArrayJSON<D>;
  toString(): string;
}
