import { checkBoolean } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import {
  type ArrayOptions,
  checkDType,
  checkMode,
  checkOrder,
  createView,
  type DType,
  type NDArray,
  shareInstances,
  wrapWith,
} from '@numlet/base-ndarray';
import type { Collection } from '@numlet/base-strided';
import { dataOf } from './data.js';

export type Options = Pick<ArrayOptions, 'order' | 'mode' | 'readonly'>;

type Source =
  | []
  | [source: number | ((Collection<unknown> | Iterable<unknown>) & object) | ArrayBufferLike]
  | [buffer: ArrayBufferLike, byteOffset: number]
  | [buffer: ArrayBufferLike, byteOffset: number, length: number];

/** Makes vectors of one dtype, with or without `new`. */
export interface Factory<D extends DType> {
  (...args: Source | [...source: Source, options: Options]): NDArray<D>;
  new (...args: Source | [...source: Source, options: Options]): NDArray<D>;
}

export interface Vector extends Factory<'float64'> {
  <D extends DType>(dtype: D, options?: Options): NDArray<D>;
  <D extends DType>(source: Source[0] & {}, dtype: D, options?: Options): NDArray<D>;
  <D extends DType>(buffer: ArrayBufferLike, byteOffset: number, dtype: D, options?: Options): NDArray<D>;
  <D extends DType>(
    buffer: ArrayBufferLike,
    byteOffset: number,
    length: number,
    dtype: D,
    options?: Options,
  ): NDArray<D>;
  new <D extends DType>(dtype: D, options?: Options): NDArray<D>;
  new <D extends DType>(source: Source[0] & {}, dtype: D, options?: Options): NDArray<D>;
  new <D extends DType>(buffer: ArrayBufferLike, byteOffset: number, dtype: D, options?: Options): NDArray<D>;
  new <D extends DType>(
    buffer: ArrayBufferLike,
    byteOffset: number,
    length: number,
    dtype: D,
    options?: Options,
  ): NDArray<D>;
  /** A constructor with a fixed dtype and default options. */
  factory<D extends DType>(dtype: D, options?: Options): Factory<D>;
}

/** An object that is no source: options if it prints as a plain object does, and otherwise another library's dtype. */
function roleOf(value: unknown): 'options' | 'dtype' | undefined {
  if (typeof value === 'string') return 'dtype';
  if (typeof value !== 'object' || value === null || 'length' in value || 'byteOffset' in value) return;
  if (Symbol.iterator in value || Symbol.toStringTag in value) return;
  return !value.toString || String(value) === '[object Object]' ? 'options' : 'dtype';
}

function create(args: unknown[], fixed?: DType, defaults?: Options): NDArray {
  while (args.length > 1 && args.at(-1) === undefined) args.pop();
  const given = roleOf(args.at(-1)) === 'options' ? (args.pop() as Options) : undefined;
  const options = defaults ? { ...defaults, ...given } : given;
  const dtype = fixed ?? (roleOf(args.at(-1)) === 'dtype' ? checkDType('vector', 'dtype', args.pop()) : 'float64');
  const data = dataOf(dtype, args);
  const view = createView('vector', 'the array', dtype, data, data.length, [1], 0, options?.order ?? 'row-major');
  return wrapWith('vector', view, options);
}

function factory(dtype: unknown, options?: Options): (...args: unknown[]) => NDArray {
  const fixed = checkDType('vector.factory', 'dtype', dtype);
  readOptions('vector.factory', options, ['order', 'mode', 'readonly']);
  const { order = 'row-major', mode = 'throw', readonly = false } = options ?? {};
  checkBoolean('vector.factory', 'readonly', readonly);
  const defaults = {
    order: checkOrder('vector.factory', order),
    mode: checkMode('vector.factory', 'mode', mode),
    readonly,
  };
  return shareInstances(function vector(...args: unknown[]): NDArray {
    return create(args, fixed, defaults);
  });
}

function vector(...args: unknown[]): NDArray {
  return create(args);
}

export const main = /* @__PURE__ */ Object.assign(/* @__PURE__ */ shareInstances(vector), {
  factory,
}) as unknown as Vector;
