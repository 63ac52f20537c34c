import { checkNumber, rangeError, typeError } from '@numlet/base-check';
import {
  type ComplexLike,
  isComplex64Array,
  isComplex128Array,
  isComplexLike,
  storageOf,
} from '@numlet/base-reinterpret';
import type { Collection } from '@numlet/base-strided';
import { PackedArray } from './array.js';
import { itemAt } from './store.js';

/** A source holds complex numbers and [re, im] pairs, or else real and imaginary parts in turn. */
type Item = ComplexLike | readonly number[] | number;

function checked(array: { [Symbol.toStringTag]: string }, value: unknown): ComplexLike {
  if (isComplexLike(value)) return value;
  throw typeError(array[Symbol.toStringTag], 'value', 'a complex number', value);
}

/** What Complex128Array and Complex64Array share. */
export abstract class ComplexArray<T extends ComplexLike, S extends Float64Array | Float32Array> extends PackedArray<
  T,
  ComplexLike,
  Item,
  S
> {
  get length(): number {
    return this._storage.length / 2;
  }

  protected _write(value: unknown, index: number, storage: S = this._storage): void {
    const pair = value as number[] | undefined;
    const { re, im } = checked(this, pair?.length === 2 ? { re: pair[0], im: pair[1] } : value);
    storage[2 * index] = re;
    storage[2 * index + 1] = im;
  }

  protected _pack(source: Collection<unknown>, borrow?: boolean): S {
    if (isComplex128Array(source) || isComplex64Array(source)) {
      return borrow ? (storageOf(source) as S) : new this._Storage(storageOf(source));
    }
    const name = this[Symbol.toStringTag];
    const { length } = source;
    const first = length > 0 ? itemAt(source, 0) : 0;
    const parts = typeof first === 'number';
    if (parts && length % 2) throw rangeError(name, 'the number of parts', 'even', length);
    if (parts && ArrayBuffer.isView(source)) return new this._Storage(source as Float64Array);
    const storage = new this._Storage(parts ? length : 2 * length);
    for (let i = 0; i < length; i++) {
      const item = i > 0 ? itemAt(source, i) : first;
      if (parts) {
        checkNumber(name, 'each part', item);
        storage[i] = item;
      } else this._write(item, i, storage);
    }
    return storage;
  }

  protected _matcher(value: ComplexLike): (element: T) => boolean {
    const { re, im } = checked(this, value);
    return (element) => element.re === re && element.im === im;
  }
}
