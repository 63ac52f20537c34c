import { callable } from '@numlet/base-callable';
import { checkBoolean } from '@numlet/base-check';
import { isBooleanArray, storageOf } from '@numlet/base-reinterpret';
import type { Collection } from '@numlet/base-strided';
import { PackedArray } from './array.js';
import { type Calls, itemAt } from './store.js';

const ascending = (a: boolean, b: boolean): number => +a - +b;

class BooleanArrayClass extends PackedArray<boolean, boolean, unknown, Uint8Array> {
  static readonly BYTES_PER_ELEMENT = 1;

  // Other libraries go by the name, which a minifier would change. As a field it would slow `new` thirtyfold in V8.
  static override get name(): 'BooleanArray' {
    return 'BooleanArray';
  }

  get [Symbol.toStringTag](): 'BooleanArray' {
    return 'BooleanArray';
  }

  get BYTES_PER_ELEMENT(): 1 {
    return 1;
  }

  get length(): number {
    return this._storage.length;
  }

  /** By default false comes first. */
  override sort(compare: (a: boolean, b: boolean) => number = ascending): this {
    return super.sort(compare);
  }

  override toSorted(compare?: (a: boolean, b: boolean) => number): this {
    return this.slice().sort(compare);
  }

  protected get _Storage(): Uint8ArrayConstructor {
    return Uint8Array;
  }

  protected _read(index: number): boolean {
    return this._storage[index] !== 0;
  }

  protected _write(value: unknown, index: number): void {
    this._storage[index] = value ? 1 : 0;
  }

  protected _pack(source: Collection<unknown>, borrow?: boolean): Uint8Array {
    if (isBooleanArray(source)) return borrow ? storageOf(source) : new Uint8Array(storageOf(source));
    const storage = new Uint8Array(source.length);
    for (let i = 0; i < storage.length; i++) storage[i] = itemAt(source, i) ? 1 : 0;
    return storage;
  }

  protected _matcher(value: boolean): (element: boolean) => boolean {
    checkBoolean('BooleanArray', 'value', value);
    return (element) => element === value;
  }
}

/** An array of booleans, a byte each. A source's items are taken as truthy or falsy. */
export type BooleanArray = BooleanArrayClass;

/** An array of booleans, a byte each. A source's items are taken as truthy or falsy. */
export const BooleanArray: typeof BooleanArrayClass & Calls<BooleanArray, unknown> =
  /* @__PURE__ */ callable(BooleanArrayClass);
