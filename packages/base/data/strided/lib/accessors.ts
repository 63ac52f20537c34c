import { isFloat64Array, typeError } from '@numlet/base-check';

/** An array whose elements are reached through methods. */
export interface AccessorArray<T> {
  readonly length: number;
  get(index: number): T | null | undefined;
  set(value: T, index: number): void;
}

/** A plain array, a typed array, or anything else with a length and numbered elements. */
export interface IndexedArray<T> {
  readonly length: number;
  [index: number]: T;
}

/** A column of an Arrow table: a Vector of the package apache-arrow. */
export interface ArrowColumn<T = unknown> {
  readonly length: number;
  readonly nullCount: number;
  get(index: number): T | null;
}

/** What a generic routine takes. */
export type Collection<T> = ArrayLike<T> | AccessorArray<T>;

export type ElementOf<C> = C extends { get(index: number): infer T }
  ? Exclude<T, undefined>
  : C extends ArrayLike<infer T>
    ? T
    : never;

export function isCollection(value: unknown): value is Collection<unknown> {
  return (
    typeof value === 'object' && value !== null && Number.isInteger((value as []).length) && (value as []).length >= 0
  );
}

export function checkCollection(routine: string, name: string, value: unknown): void {
  if (!isCollection(value)) throw typeError(routine, name, 'an array-like object', value);
}

/** Checks a collection, and gives its length. The commonest kinds read it apart, as a place that sees many is slow. */
export function lengthOf(routine: string, name: string, value: Collection<unknown>): number {
  if (isFloat64Array(value)) return value.length;
  if (Array.isArray(value)) return value.length;
  checkCollection(routine, name, value);
  return value.length;
}

export function isAccessorArray<T>(x: Collection<T>): x is AccessorArray<T> {
  return typeof (x as AccessorArray<T>).get === 'function' && typeof (x as AccessorArray<T>).set === 'function';
}

class Indexed<T> {
  constructor(private readonly data: IndexedArray<T>) {}

  get(index: number): T {
    return this.data[index];
  }

  set(value: T, index: number): void {
    this.data[index] = value;
  }
}

/** `get` and `set` for any collection, so that one loop serves a call that mixes both kinds. The caller checks bounds. */
export function accessorsOf<T>(x: Collection<T>): { get(index: number): T; set(value: T, index: number): void } {
  if (!isAccessorArray(x)) return new Indexed(x as IndexedArray<T>);
  const { set } = x as { set(first: unknown, second: unknown): void };
  if (!setsIndexFirst(x)) return x as unknown as Indexed<T>;
  return { get: (index) => x.get(index) as T, set: (value, index) => set.call(x, index, value) };
}

/** Whether `set` takes the index first, as that of an ndarray or of an Arrow vector does. stdlib's takes the value first. */
export const setsIndexFirst = (array: object): boolean => 'strides' in array || 'nullCount' in array;
