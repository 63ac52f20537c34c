import { checkBoolean, rangeError, typeError } from '@numlet/base-check';
import { readOptions, scalarOf } from '@numlet/base-input';
import { isComplexLike } from '@numlet/base-reinterpret';
import type { Collection, Order } from '@numlet/base-strided';
import { display } from '#display';
import { dtypeOfData, isComplexDType, TABLE } from './dtypes.js';
import { publicStrides, toJSON, toSource } from './format.js';
import { checkMode, checkModes, resolveIndex, stridesOf } from './shape.js';
import type { DType, Flags, IndexOptions, Mode, NDArray, NDArrayJSON, NDArrayLike } from './types.js';
import { bufferOf, checkExtent, createView, indexAt, read, View, write } from './view.js';

/** Whether the elements are side by side in an order, all forwards or all backwards. */
function isContiguous({ shape, strides, size }: View, order: Order): boolean {
  const steps = stridesOf(shape, order);
  return size > 0 && [1, -1].some((sign) => steps.every((step, d) => shape[d] === 1 || strides[d] === sign * step));
}

function locate(routine: string, x: Instance, subscripts: readonly unknown[], count: number): number {
  const { shape, strides, offset } = x._view;
  if (count !== shape.length) throw rangeError(routine, 'the number of subscripts', `${shape.length}`, count);
  let index = offset;
  for (let d = 0; d < count; d++) {
    const mode = x._submode?.[d % x._submode.length] ?? x._mode;
    index += resolveIndex(routine, 'a subscript', subscripts[d] as number, shape[d], mode) * strides[d];
  }
  return index;
}

function position(routine: string, { _view, _mode }: Instance, index: unknown): number {
  return indexAt(_view, _view.shape.length && resolveIndex(routine, 'index', index as number, _view.size, _mode));
}

function store(routine: string, view: View, index: number, given: unknown): void {
  checkWritable(routine, 'the array', view);
  const { dtype } = view;
  const value = dtype === 'generic' ? given : scalarOf(given);
  if (
    !(
      typeof value === 'number' ||
      typeof value === 'boolean' ||
      dtype === 'generic' ||
      (isComplexDType(dtype) && isComplexLike(value))
    )
  ) {
    throw typeError(routine, 'value', `fit for ${dtype}`, value);
  }
  write(view, index, value);
}

class Instance {
  declare readonly _view: View;
  declare _mode: Mode;
  declare _submode: readonly Mode[] | undefined;

  /** stdlib makes its views with `new x.constructor(dtype, buffer, ...)`, so that form must work too. */
  constructor(
    source: View | DType,
    buffer?: Collection<unknown>,
    shape?: unknown,
    strides?: unknown,
    offset?: number,
    order?: Order,
    options?: IndexOptions,
  ) {
    const view =
      source instanceof View
        ? source
        : createView('ndarray', 'the array', source, buffer as [], shape, strides, offset as number, order);
    view.fresh = false;
    if (options?.readonly) view.readonly = true;
    this._view = view;
    this._mode = options?.mode ?? 'throw';
    this._submode = options?.submode;
  }

  get dtype(): DType {
    return this._view.dtype;
  }

  get data(): Collection<unknown> {
    return bufferOf(this._view);
  }

  get shape(): number[] {
    return this._view.shape.slice();
  }

  get strides(): number[] {
    return publicStrides(this._view.strides);
  }

  get offset(): number {
    return this._view.offset;
  }

  get order(): Order {
    return this._view.order;
  }

  get ndims(): number {
    return this._view.shape.length;
  }

  get length(): number {
    return this._view.size;
  }

  get flags(): Flags {
    return {
      ROW_MAJOR_CONTIGUOUS: isContiguous(this._view, 'row-major'),
      COLUMN_MAJOR_CONTIGUOUS: isContiguous(this._view, 'column-major'),
      READONLY: this._view.readonly,
    };
  }

  get BYTES_PER_ELEMENT(): number | null {
    return (TABLE[this.dtype].Storage.BYTES_PER_ELEMENT ?? 0) * (isComplexDType(this.dtype) ? 2 : 1) || null;
  }

  get byteLength(): number | null {
    return this.BYTES_PER_ELEMENT && this.BYTES_PER_ELEMENT * this.length;
  }

  get(...subscripts: number[]): unknown {
    return read(this._view, locate('get', this, subscripts, subscripts.length));
  }

  set(...args: unknown[]): this {
    store('set', this._view, locate('set', this, args, args.length - 1), args[args.length - 1]);
    return this;
  }

  iget(index?: number): unknown {
    return read(this._view, position('iget', this, index));
  }

  iset(...args: unknown[]): this {
    store('iset', this._view, position('iset', this, args[0]), args[this.ndims > 0 ? 1 : args.length - 1]);
    return this;
  }

  valueOf(): unknown {
    return this.ndims === 0 ? this.get() : this;
  }

  /** At rank 0 a template string and a property key see the element, as arithmetic does. */
  [Symbol.toPrimitive](): unknown {
    const value = this.valueOf();
    return typeof value === 'object' && value !== null ? value.toString() : value;
  }

  *[Symbol.iterator](): IterableIterator<unknown> {
    const view = viewOf('ndarray', 'the array', this);
    const [length, ...shape] = view.shape;
    const [step, ...strides] = view.strides;
    if (length === undefined) throw new TypeError('ndarray: an array of rank 0 cannot be iterated; use get()');
    for (let i = 0, index = view.offset; i < length; i++, index += step) {
      yield shape.length > 0
        ? wrap(Object.assign(new View(view, shape, strides, index), { readonly: true }))
        : read(view, index);
    }
  }

  toJSON(): NDArrayJSON {
    return toJSON(viewOf('toJSON', 'the array', this));
  }

  toString(): string {
    return toSource(this._view);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return display(this);
  }
}

/** Makes the ndarray that users get from a view that no other ndarray has. */
export function wrap<D extends DType = DType>(view: View): NDArray<D> {
  return new Instance(view) as unknown as NDArray<D>;
}

/** The same, with a user's options of indexing. */
export function wrapWith<D extends DType = DType>(
  routine: string,
  view: View,
  options: IndexOptions | undefined,
): NDArray<D> {
  if (options === undefined) return wrap(view);
  const { mode = 'throw', submode, readonly = false } = readOptions(routine, options, ['mode', 'submode', 'readonly']);
  checkBoolean(routine, 'readonly', readonly);
  view.readonly ||= readonly;
  const x = new Instance(view);
  x._mode = checkMode(routine, 'mode', mode);
  if (submode !== undefined) x._submode = checkModes(routine, 'submode', submode);
  return x as unknown as NDArray<D>;
}

/** What structuredClone and postMessage make of an ndarray: its own fields, without its class. */
interface Clone {
  _view: View;
}

/** Whether a value is meant as an ndarray. `viewOf` checks that it is a sound one. */
export function isNDArrayLike(value: unknown): value is NDArrayLike {
  if (value instanceof Instance) return true;
  return (
    typeof value === 'object' && !!((value as NDArrayLike | null)?.strides || (value as Clone | null)?._view?.strides)
  );
}

function viewOfClone(routine: string, name: string, { _view }: Clone): View {
  const { dtype, storage, data } = _view;
  if (storage !== 'generic' && (storage !== dtype || dtypeOfData(data) !== dtype)) {
    throw typeError(routine, `the dtype of the cloned ${name}`, 'a real one; send toJSON() for the others', dtype);
  }
  return viewOf(routine, name, { ..._view, flags: { READONLY: _view.readonly } });
}

/** Checks an ndarray of any library, and gives its view. */
export function viewOf(routine: string, name: string, x: unknown): View {
  if (x instanceof Instance) {
    // Views made from this one must share its buffer.
    bufferOf(x._view);
    return checkExtent(routine, name, x._view);
  }
  if (!isNDArrayLike(x)) throw typeError(routine, name, 'an ndarray', x);
  if (!x.strides) return viewOfClone(routine, name, x as unknown as Clone);
  const view = createView(routine, name, x.dtype, x.data, x.shape, x.strides, x.offset, x.order);
  view.readonly = x.flags?.READONLY === true;
  return view;
}

export function checkWritable(routine: string, name: string, view: View): View {
  if (view.readonly) throw new TypeError(`${routine}: ${name} must be writable, but is read-only`);
  return view;
}

/** Makes every ndarray an `instanceof` a constructor function, and returns that function. */
export function shareInstances<F extends { prototype: unknown }>(ctor: F): F {
  ctor.prototype = Instance.prototype;
  return ctor;
}
