// biome-ignore-all lint/complexity/noThisInStatic: from and of make an instance of the class that they are called on
import { checkFunction, checkInteger, rangeError, typeError } from '@numlet/base-check';
import { type Collection, isAccessorArray, isCollection } from '@numlet/base-strided';

export type Storage = Float64Array | Float32Array | Uint8Array;

/** What an array can be copied from. */
export type Source<T> = Collection<T> | Iterable<T>;

/** The constructor's signatures, without `new`. */
export interface Calls<Made, Item> {
  (buffer: ArrayBufferLike, byteOffset?: number, length?: number): Made;
  (source?: number | Source<Item>): Made;
}

export interface StorageConstructor<S> {
  readonly BYTES_PER_ELEMENT: number;
  new (source: number | ArrayLike<number>): S;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): S;
}

export function itemAt<T>(source: Collection<T>, index: number): T | null | undefined {
  return isAccessorArray(source) ? source.get(index) : source[index];
}

function collect<T>(routine: string, source: Source<T>): Collection<T> {
  if (isCollection(source)) return source as Collection<T>;
  if (typeof source === 'object' && source && Symbol.iterator in source) return [...source];
  throw typeError(routine, 'source', 'array-like or iterable', source);
}

/**
 * The memory of a get/set array: how it is made, measured, read and written. `T` is an element as read, `In` as
 * written, and `Item` is what a source may hold.
 */
export abstract class Store<T extends In, In, Item, S extends Storage> {
  /** Not for users: base/reinterpret's `storageOf` gives it. */
  declare protected readonly _storage: S;

  abstract get [Symbol.toStringTag](): string;
  abstract get BYTES_PER_ELEMENT(): number;
  abstract get length(): number;

  protected abstract get _Storage(): StorageConstructor<S>;
  /** The index is in range, here and in `_write`. */
  protected abstract _read(index: number): T;
  protected abstract _write(value: unknown, index: number): void;
  /** Checks and converts a whole source. With `borrow`, the result may be the source's own memory. */
  protected abstract _pack(source: Collection<unknown>, borrow?: boolean): S;

  /** A view of a buffer. */
  constructor(buffer: ArrayBufferLike, byteOffset?: number, length?: number);
  /** An array of zeros, or a copy of a source. */
  constructor(source?: number | Source<Item>);
  constructor(source: unknown = 0, byteOffset = 0, length?: number) {
    this._storage = this.#open(source, byteOffset, length);
  }

  /** An array of a source's items, each passed through `callback` if there is one. */
  static from<A, Item>(this: new (source: Source<Item>) => A, source: Source<NoInfer<Item>>): A;
  static from<A, Item, From, This = undefined>(
    this: new (
      source: Source<Item>,
    ) => A,
    source: Source<From>,
    callback: (this: This, value: From, index: number) => NoInfer<Item>,
    thisArg?: This,
  ): A;
  static from<A>(
    this: new (
      source: Source<unknown>,
    ) => A,
    source: Source<unknown>,
    callback?: (value: unknown, index: number) => unknown,
    thisArg?: unknown,
  ): A {
    const routine = `${this.name}.from`;
    if (callback !== undefined) checkFunction(routine, 'callback', callback);
    const items = collect(routine, source);
    // Mapped as it is read, so that no plain array of all the results is needed.
    const get = (i: number): unknown => callback?.call(thisArg, itemAt(items, i), i);
    return new this(callback ? { length: items.length, get, set: get } : items);
  }

  static of<A, Item>(this: new (source: Source<Item>) => A, ...items: NoInfer<Item>[]): A {
    return new this(items);
  }

  get buffer(): ArrayBufferLike {
    return this._storage.buffer;
  }

  get byteOffset(): number {
    return this._storage.byteOffset;
  }

  get byteLength(): number {
    return this._storage.byteLength;
  }

  /** The element at an index, or undefined beyond the end. */
  get(index: number): T | undefined {
    return this.#natural('index', index) < this.length ? this._read(index) : undefined;
  }

  /** Writes one element, or all of an array's from `index` on. The two arrays may overlap. */
  set(value: In | Collection<Item>, index = 0): void {
    this.#natural('index', index);
    if (isCollection(value)) {
      const items = this._pack(value, true);
      this.#within('index + value.length', index + items.length / this._scale(1), this.length);
      this._storage.set(items, this._scale(index));
    } else {
      if (index >= this.length) throw rangeError(this[Symbol.toStringTag], 'index', `below ${this.length}`, index);
      this._write(value, index);
    }
  }

  /** The `set` of stdlib's arrays reads a source through this and `_length`. */
  protected get _buffer(): S {
    return this._storage;
  }

  protected get _length(): number {
    return this.length;
  }

  /** An index or a count in elements, as one in the storage. */
  protected _scale(index: number, name = 'index'): number {
    checkInteger(this[Symbol.toStringTag], name, index);
    return (index * this.BYTES_PER_ELEMENT) / this._Storage.BYTES_PER_ELEMENT;
  }

  #open(source: unknown, byteOffset: number, length?: number): S {
    if (typeof source === 'number') return new this._Storage(this._scale(this.#natural('length', source)));
    const name = this[Symbol.toStringTag];
    const buffer = source as ArrayBuffer;
    // By its tag, so that shared buffers and those of other realms pass.
    if (!/ArrayBuffer$/.test(buffer?.[Symbol.toStringTag])) return this._pack(collect(name, source as Source<Item>));
    const bytes = this.BYTES_PER_ELEMENT;
    const room = (buffer.byteLength - this.#natural('byteOffset', byteOffset)) / bytes;
    if (byteOffset % bytes || room < 0) {
      throw rangeError(name, 'byteOffset', `a multiple of ${bytes} within the buffer`, byteOffset);
    }
    if (length !== undefined) this.#within('length', this.#natural('length', length), Math.floor(room));
    else if (room % 1) throw rangeError(name, 'byteLength', `a multiple of ${bytes}`, buffer.byteLength);
    return new this._Storage(buffer, byteOffset, this._scale(length ?? room));
  }

  #natural(name: string, value: number): number {
    if (Number.isInteger(value) && value >= 0) return value;
    throw typeError(this[Symbol.toStringTag], name, 'a non-negative integer', value);
  }

  #within(name: string, value: number, most: number): void {
    if (value > most) throw rangeError(this[Symbol.toStringTag], name, `at most ${most}`, value);
  }
}
