import { checkFunction, checkInteger, rangeError, typeError } from '@numlet/base-check';
import { type Special, specialOf } from '@numlet/base-json';
import { display } from '#display';
import { type Storage, Store } from './store.js';

type Visitor<T, A, This, Result = unknown> = (this: This, value: T, index: number, array: A) => Result;
type Reducer<T, A, Total> = (total: Total, value: T, index: number, array: A) => Total;
type Maker<A> = new (source: unknown, byteOffset?: number, length?: number) => A;

/** The methods of a typed array, for elements that JavaScript has no typed array of. */
export abstract class PackedArray<T extends In, In, Item, S extends Storage> extends Store<T, In, Item, S> {
  /** Throws unless `value` is an element, and returns the test for being equal to it. */
  protected abstract _matcher(value: In): (element: T) => boolean;

  /** The element at an index, which counts from the end if it is negative. */
  at(index: number): T | undefined {
    return this.#found(this.#relative(index));
  }

  /** A copy with one element replaced. */
  with(index: number, value: In): this {
    const i = this.#relative(index);
    if (i < 0 || i >= this.length) throw rangeError(this[Symbol.toStringTag], 'index', 'within the array', index);
    return this.slice().fill(value, i, i + 1);
  }

  /** A view of the same memory. */
  subarray(start = 0, end: number = this.length): this {
    const part = this._storage.subarray(this._scale(start, 'start'), this._scale(end, 'end'));
    return new (this.constructor as Maker<this>)(part.buffer, part.byteOffset, part.length / this._scale(1));
  }

  slice(start?: number, end?: number): this {
    return new (this.constructor as Maker<this>)(this.subarray(start, end));
  }

  fill(value: In, start?: number, end?: number): this {
    this._matcher(value);
    const part = this.subarray(start, end);
    if (part.length > 0) part._write(value, 0);
    for (let done = 1; done < part.length; done *= 2) part.copyWithin(done, 0, done);
    return this;
  }

  copyWithin(target: number, start = 0, end: number = this.length): this {
    this._storage.copyWithin(this._scale(target, 'target'), this._scale(start, 'start'), this._scale(end, 'end'));
    return this;
  }

  reverse(): this {
    this.slice().forEach((value, i) => {
      this._write(value, this.length - 1 - i);
    });
    return this;
  }

  toReversed(): this {
    return this.slice().reverse();
  }

  sort(compare: (a: T, b: T) => number): this {
    checkFunction(this[Symbol.toStringTag], 'compare', compare);
    this._storage.set(this._pack([...this].sort(compare)));
    return this;
  }

  toSorted(compare: (a: T, b: T) => number): this {
    return this.slice().sort(compare);
  }

  forEach<This = undefined>(callback: Visitor<T, this, This>, thisArg?: This): void {
    const visit = this.#bind(callback, thisArg);
    this.#search((value, i) => void visit(value, i));
  }

  map<This = undefined>(callback: Visitor<T, this, This, Exclude<Item, number>>, thisArg?: This): this {
    const visit = this.#bind(callback, thisArg);
    const out = this.slice();
    this.#search((value, i) => out._write(visit(value, i), i));
    return out;
  }

  filter<This = undefined>(predicate: Visitor<T, this, This>, thisArg?: This): this {
    const test = this.#bind(predicate, thisArg);
    const out = this.slice();
    let count = 0;
    this.#search((value, i) => test(value, i) && out._write(value, count++));
    return out.slice(0, count);
  }

  every<This = undefined>(predicate: Visitor<T, this, This>, thisArg?: This): boolean {
    const test = this.#bind(predicate, thisArg);
    return this.#search((value, i) => !test(value, i)) < 0;
  }

  some<This = undefined>(predicate: Visitor<T, this, This>, thisArg?: This): boolean {
    return this.findIndex(predicate, thisArg) >= 0;
  }

  find<This = undefined>(predicate: Visitor<T, this, This>, thisArg?: This): T | undefined {
    return this.#found(this.findIndex(predicate, thisArg));
  }

  findLast<This = undefined>(predicate: Visitor<T, this, This>, thisArg?: This): T | undefined {
    return this.#found(this.findLastIndex(predicate, thisArg));
  }

  findIndex<This = undefined>(predicate: Visitor<T, this, This>, thisArg?: This): number {
    return this.#search(this.#bind(predicate, thisArg));
  }

  findLastIndex<This = undefined>(predicate: Visitor<T, this, This>, thisArg?: This): number {
    return this.#search(this.#bind(predicate, thisArg), -1);
  }

  includes(value: In, from?: number): boolean {
    return this.indexOf(value, from) >= 0;
  }

  indexOf(value: In, from = 0): number {
    return this.#search(this._matcher(value), 1, Math.max(this.#relative(from), 0));
  }

  lastIndexOf(value: In, from = -1): number {
    return this.#search(this._matcher(value), -1, Math.min(this.#relative(from), this.length - 1));
  }

  reduce(callback: Reducer<T, this, T>): T;
  reduce<Total>(callback: Reducer<T, this, Total>, initial: Total): Total;
  reduce(callback: Reducer<T, this, T>, ...initial: T[]): T {
    return this.#fold(callback, initial, 1);
  }

  reduceRight(callback: Reducer<T, this, T>): T;
  reduceRight<Total>(callback: Reducer<T, this, Total>, initial: Total): Total;
  reduceRight(callback: Reducer<T, this, T>, ...initial: T[]): T {
    return this.#fold(callback, initial, -1);
  }

  keys(): IterableIterator<number> {
    return this.#iterate((i) => i);
  }

  values(): IterableIterator<T> {
    return this.#iterate((i) => this._read(i));
  }

  entries(): IterableIterator<[number, T]> {
    return this.#iterate((i) => [i, this._read(i)]);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  join(separator?: string): string {
    return [...this].join(separator);
  }

  override toString(): string {
    return this.join();
  }

  /** `data` holds the numbers of the storage, so the constructor takes it back. `special` has those that JSON loses. */
  toJSON(): { type: string; data: number[]; special?: Special } {
    const data = [...this._storage];
    return { type: this[Symbol.toStringTag], data, ...specialOf(data) };
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return display(this, depth, options, inspect);
  }

  #found(index: number): T | undefined {
    return index < 0 ? undefined : this.get(index);
  }

  /** Counts a negative index from the end, and drops the sign of -0. */
  #relative(index: number): number {
    checkInteger(this[Symbol.toStringTag], 'index', index);
    return index < 0 ? index + this.length : Math.abs(index);
  }

  #bind<This>(callback: Visitor<T, this, This>, thisArg?: This): (value: T, index: number) => unknown {
    checkFunction(this[Symbol.toStringTag], 'callback', callback);
    return (value, i) => callback.call(thisArg as This, value, i, this);
  }

  /** The first index that passes, going from `i` by `step`, or -1. */
  #search(test: (value: T, index: number) => unknown, step = 1, i = step > 0 ? 0 : this.length - 1): number {
    for (; i >= 0 && i < this.length; i += step) if (test(this._read(i), i)) return i;
    return -1;
  }

  /** `total` holds the result so far, once there is one. */
  #fold(callback: Reducer<T, this, T>, total: T[], step: number): T {
    checkFunction(this[Symbol.toStringTag], 'callback', callback);
    this.#search((value, i) => {
      total[0] = total.length > 0 ? callback(total[0], value, i, this) : value;
    }, step);
    if (total.length > 0) return total[0];
    throw typeError(this[Symbol.toStringTag], 'initial', 'given for an empty array', undefined);
  }

  *#iterate<Value>(pick: (index: number) => Value): IterableIterator<Value> {
    for (let i = 0; i < this.length; i++) yield pick(i);
  }
}
