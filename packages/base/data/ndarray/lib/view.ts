import { rangeError, typeError } from '@numlet/base-check';
import { complexOf } from '@numlet/base-complex';
import { floatOf, isNumeric } from '@numlet/base-input';
import { type Complex128ArrayLike, isComplexLike, storageOf } from '@numlet/base-reinterpret';
import {
  type AccessorArray,
  type Collection,
  checkCollection,
  type IndexedArray,
  isAccessorArray,
  type Order,
  setsIndexFirst,
} from '@numlet/base-strided';
import { checkDType, dtypeOfData, isComplexDType } from './dtypes.js';
import { checkIntegers, checkOrder, checkShape, showShape, sizeOf } from './shape.js';
import type { ComplexDType, DType } from './types.js';

/** How elements are held: as a dtype's own typed array, as numbered values of any type, or behind get and set. */
export type Storage = DType | 'accessor';

/** Elements in memory. Complex `data` has the real and imaginary parts in turn, and bool `data` a byte for each. */
export interface Store {
  readonly storage: Storage;
  readonly data: IndexedArray<unknown>;
}

/** The checked description of an ndarray, on which operations work. Its shape and strides are shared: never change them. */
export class View implements Store {
  declare readonly dtype: DType;
  declare readonly storage: Storage;
  declare readonly data: IndexedArray<unknown>;
  /** The array that users see as `data`, or what makes it on first need: most bool results are read once and dropped. */
  declare buffer: Collection<unknown> | ((view: View) => Collection<unknown>);
  declare readonly shape: readonly number[];
  /** Empty at rank 0. */
  declare readonly strides: readonly number[];
  declare readonly offset: number;
  declare readonly order: Order;
  declare readonly size: number;
  /** The elements lie from the index `begin` up to, but not including, `end`. */
  declare readonly begin: number;
  declare readonly end: number;
  /** Whether there are elements, and they fill that range in row-major or column-major order. */
  declare readonly dense: boolean;
  declare readonly: boolean;
  /** Whether the memory is new and in no user's hands, so that nothing can overlap it. */
  declare fresh: boolean;
  /** What `memoryOf` gave, as V8 is slow to give a typed array's buffer. */
  memory: object | undefined;

  /** Lays a shape over the memory of `source`, with no checks. */
  constructor(
    source: Pick<View, 'dtype' | 'storage' | 'data' | 'buffer' | 'order' | 'readonly' | 'fresh'>,
    shape: readonly number[],
    strides: readonly number[],
    offset: number,
  ) {
    let begin = offset;
    let end = offset + 1;
    let up = 1;
    let down = 1;
    for (let d = 0, e = shape.length - 1; e >= 0; d++, e--) {
      // Each is the size so far while the strides fit its order, and then zero.
      up = shape[d] === 1 || strides[d] === up ? up * shape[d] : 0;
      down = shape[e] === 1 || strides[e] === down ? down * shape[e] : 0;
      if (strides[d] < 0) begin += (shape[d] - 1) * strides[d];
      else end += (shape[d] - 1) * strides[d];
    }
    this.dtype = source.dtype;
    this.storage = source.storage;
    this.data = source.data;
    this.buffer = source.buffer;
    this.shape = shape;
    this.strides = strides;
    this.offset = offset;
    this.order = source.order;
    this.size = sizeOf(shape);
    this.begin = this.size > 0 ? begin : 0;
    this.end = this.size > 0 ? end : 0;
    this.dense = up + down > 0;
    this.readonly = source.readonly;
    this.fresh = source.fresh;
  }
}

/** Checks that a view lies within its buffer, which may have shrunk or been detached since the last time. */
export function checkExtent(routine: string, name: string, view: View): View {
  const length = isComplexDType(view.storage) ? view.data.length / 2 : view.data.length;
  if (view.begin >= 0 && view.end <= length) return view;
  const problem =
    view.begin < 0 ? `would be indexed at ${view.begin}` : `needs ${view.end} elements, but has ${length},`;
  throw new RangeError(
    `${routine}: the buffer of ${name} ${problem} for shape ${showShape(view.shape)}, strides ${showShape(view.strides)} and offset ${view.offset}`,
  );
}

/** Checks the arguments of an ndarray's constructor. */
export function createView(
  routine: string,
  name: string,
  dtypeLike: unknown,
  buffer: Collection<unknown>,
  shapeLike: unknown,
  stridesLike: unknown,
  offset: number,
  orderLike: unknown,
): View {
  const dtype = checkDType(routine, 'dtype', dtypeLike);
  checkCollection(routine, 'buffer', buffer);
  const shape = checkShape(routine, 'shape', shapeLike);
  let strides = checkIntegers(routine, 'strides', stridesLike);
  if (shape.length === 0 && strides.length === 1 && strides[0] === 0) strides = [];
  if (strides.length !== shape.length)
    throw rangeError(routine, 'the length of strides', `${shape.length}`, strides.length);
  if (!Number.isInteger(offset) || offset < 0) throw typeError(routine, 'offset', 'a non-negative integer', offset);
  const order = checkOrder(routine, orderLike);
  const own = dtype !== 'generic' && dtypeOfData(buffer) === dtype;
  const storage = own ? dtype : isAccessorArray(buffer) ? 'accessor' : 'generic';
  const data = (own && !ArrayBuffer.isView(buffer) ? storageOf(buffer as Complex128ArrayLike) : buffer) as unknown[];
  return checkExtent(
    routine,
    name,
    new View({ dtype, storage, data, buffer, order, readonly: false, fresh: false }, shape, strides, offset + 0),
  );
}

/** The array that users see as `data`. */
export function bufferOf(view: View): Collection<unknown> {
  if (typeof view.buffer === 'function') view.buffer = view.buffer(view);
  return view.buffer;
}

/** Stands for every SharedArrayBuffer: two of them may be one memory, at the same offsets, and nothing tells. */
const SHARED = {};

function holderOf(data: object): object {
  // An Arrow column is written through `set`, but may be read where it lies.
  const cells = ArrayBuffer.isView(data) ? data : (data as { data?: { values?: object }[] }).data?.[0]?.values;
  if (!ArrayBuffer.isView(cells)) return data;
  return cells.buffer[Symbol.toStringTag] === 'SharedArrayBuffer' ? SHARED : cells.buffer;
}

/** What holds the elements: views can overlap only if this is the same. */
export function memoryOf(view: View): object {
  return (view.memory ??= holderOf(view.data));
}

/** The element at an index of the buffer, as `get` gives it. */
export function read({ storage, data }: Store, index: number): unknown {
  if (isComplexDType(storage)) {
    const parts = data as Float64Array;
    return complexOf(storage as ComplexDType, parts[2 * index], parts[2 * index + 1]);
  }
  if (storage === 'accessor') return (data as unknown as AccessorArray<unknown>).get(index);
  return storage === 'bool' ? data[index] !== 0 : data[index];
}

/** Stores any value: a number as typed arrays do, a complex one in real storage by its real part, and others as NaN. */
export function write({ storage, data }: Store, index: number, value: unknown): void {
  if (storage === 'accessor') {
    const array = data as unknown as { set(first: unknown, second: unknown): void };
    if (setsIndexFirst(array)) array.set(index, value);
    else array.set(value, index);
  } else if (storage === 'generic') {
    data[index] = value;
  } else {
    const complex = typeof value === 'object' && isComplexLike(value);
    const re = complex ? value.re : isNumeric(value) ? floatOf(value) : NaN;
    const im = complex ? value.im : 0;
    if (isComplexDType(storage)) {
      data[2 * index] = re;
      data[2 * index + 1] = im;
    } else {
      data[index] = storage !== 'bool' ? re : (complex ? re || im : value) ? 1 : 0;
    }
  }
}

/** A flat array as an ndarray of rank 1. */
export function flatView(routine: string, name: string, data: Collection<unknown>): View {
  const dtype = dtypeOfData(data);
  if (dtype !== 'float64') return createView(routine, name, dtype, data, data.length, [1], 0, 'row-major');
  // The commonest argument, which has nothing to check.
  const source = {
    dtype,
    storage: dtype,
    data: data as Float64Array,
    buffer: data,
    order: 'row-major',
    readonly: false,
    fresh: false,
  } as const;
  return new View(source, [data.length], [1], 0);
}

/** The index in the buffer of the element at a position, counted in the view's order. */
export function indexAt({ shape, strides, offset, order }: View, position: number): number {
  for (let k = 0; k < shape.length; k++) {
    const d = order === 'row-major' ? shape.length - 1 - k : k;
    offset += (position % shape[d]) * strides[d];
    position = Math.floor(position / shape[d]);
  }
  return offset;
}
