import { checkFunction } from '@numlet/base-check';
import { BaseIterator, CURSOR, Cursor, finished, type Iter } from '@numlet/base-iter';
import {
  type AccessorArray,
  type Collection,
  checkCollection,
  type ElementOf,
  isAccessorArray,
} from '@numlet/base-strided';

type Mapper<C, U, This> = (this: This, value: ElementOf<C>, index: number, array: C) => U;

class Elements<T> extends BaseIterator<T> {
  readonly #cursor: Cursor<T>;

  constructor(array: ArrayLike<T>) {
    super();
    this.#cursor = new Cursor(array);
  }

  get [CURSOR](): Cursor<T> {
    return this.#cursor;
  }

  next(): IteratorResult<T, undefined> {
    const cursor = this.#cursor;
    return cursor.hasMore() ? { value: cursor.take(), done: false } : finished();
  }

  protected close(): void {
    this.#cursor.index = -1;
  }

  [Symbol.iterator](): Iter<T> {
    return new Elements(this.#cursor.array);
  }
}

/** Elements that take a call to get: to an accessor, to a mapper, or to both. */
class Computed<C extends Collection<unknown>, U, This> extends BaseIterator<U> {
  readonly #array: C;
  readonly #cursor: Cursor<unknown>;
  readonly #accessors: boolean;
  readonly #map: Mapper<C, U, This> | undefined;
  readonly #thisArg: This;

  constructor(array: C, map: Mapper<C, U, This> | undefined, thisArg: This) {
    super();
    this.#array = array;
    this.#cursor = new Cursor(array as ArrayLike<unknown>);
    this.#accessors = isAccessorArray(array);
    this.#map = map;
    this.#thisArg = thisArg;
  }

  next(): IteratorResult<U, undefined> {
    if (!this.#cursor.hasMore()) return finished();
    const array = this.#array;
    const i = this.#cursor.index++;
    const element = this.#accessors ? (array as AccessorArray<unknown>).get(i) : (array as ArrayLike<unknown>)[i];
    const value =
      this.#map === undefined ? (element as U) : this.#map.call(this.#thisArg, element as ElementOf<C>, i, array);
    return { value, done: false };
  }

  protected close(): void {
    this.#cursor.index = -1;
  }

  [Symbol.iterator](): Iter<U> {
    return new Computed(this.#array, this.#map, this.#thisArg);
  }
}

/** Yields the elements of an array-like object, which is not copied. */
function array2iterator<C extends Collection<unknown>>(array: C): Iter<ElementOf<C>>;
/** Yields `map(element, index, array)` for each element of an array-like object, which is not copied. */
function array2iterator<C extends Collection<unknown>, U, This = undefined>(
  array: C,
  map: Mapper<C, U, This>,
  thisArg?: This,
): Iter<U>;
function array2iterator<C extends Collection<unknown>, U, This>(
  array: C,
  map?: Mapper<C, U, This>,
  thisArg?: This,
): Iter<U> {
  checkCollection('array2iterator', 'array', array);
  if (map !== undefined) checkFunction('array2iterator', 'map', map);
  else if (!isAccessorArray(array)) return new Elements(array as ArrayLike<U>);
  return new Computed(array, map, thisArg as This);
}

export { array2iterator as default, array2iterator };
