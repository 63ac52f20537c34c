import { rangeError, typeError } from '@numlet/base-check';
import { exactNumbers, numberOf, scalarOf } from '@numlet/base-input';
import {
  allocate,
  bufferOf,
  checkShape,
  type DType,
  isComplexDType,
  isNDArrayLike,
  MAX_PLAIN,
} from '@numlet/base-ndarray';
import { isInteger } from '@numlet/base-operands';
import { isComplexLike } from '@numlet/base-reinterpret';
import { accessorsOf, type Collection, isAccessorArray, isCollection } from '@numlet/base-strided';

type Maker = {
  new (source: unknown, byteOffset?: number, length?: number): Collection<unknown>;
  BYTES_PER_ELEMENT: number;
};

function makerOf(dtype: DType): Maker {
  return dtype === 'float64'
    ? (Float64Array as Maker)
    : (bufferOf(allocate('vector', dtype, [0])).constructor as Maker);
}

function checkCount(name: string, given: unknown): number {
  const value = scalarOf(given);
  if (!Number.isInteger(value) || (value as number) < 0)
    throw typeError('vector', name, 'a non-negative integer', value);
  return value as number;
}

function viewOfBuffer(
  dtype: DType,
  buffer: ArrayBufferLike,
  byteOffset: unknown = 0,
  length?: unknown,
): Collection<unknown> {
  if (dtype === 'generic') throw typeError('vector', 'dtype', 'a typed one for an ArrayBuffer', dtype);
  const Type = makerOf(dtype);
  const bytes = Type.BYTES_PER_ELEMENT;
  const offset = checkCount('byteOffset', byteOffset);
  const room = (buffer.byteLength - offset) / bytes;
  if (offset % bytes || room < 0)
    throw rangeError('vector', 'byteOffset', `a multiple of ${bytes} within the buffer`, offset);
  if (length === undefined && room % 1)
    throw rangeError('vector', "the buffer's byteLength", `a multiple of ${bytes}`, buffer.byteLength);
  const count = checkCount('length', length ?? room);
  if (count > room) throw rangeError('vector', 'length', `at most ${Math.floor(room)}`, count);
  return new Type(buffer, offset, count);
}

function listOf(source: unknown): unknown[] {
  const list: unknown[] = [];
  if (isCollection(source)) {
    checkShape('vector', 'the length of source', source.length, MAX_PLAIN);
    const items = accessorsOf(source);
    for (let i = 0; i < source.length; i++) list.push(items.get(i));
  } else if (typeof source === 'object' && source !== null && Symbol.iterator in source) {
    for (const item of source as Iterable<unknown>) {
      if (list.push(item) > MAX_PLAIN) throw new RangeError(`vector: source yields more than ${MAX_PLAIN} values`);
    }
  } else {
    throw typeError('vector', 'source', 'a length, an array-like, an iterable or an ArrayBuffer', source);
  }
  return list;
}

/** A typed array would turn null into 0, and a complex number into NaN. */
function numbersFor(dtype: DType, items: readonly unknown[]): unknown[] {
  return Array.from(items, (item, i) => {
    if (isComplexDType(dtype)) return item ?? (items.some((other) => typeof other === 'number') ? NaN : [NaN, NaN]);
    const value = isComplexLike(item) ? NaN : numberOf(item);
    if (isComplexLike(item) || (isInteger(dtype) && typeof item !== 'number' && Number.isNaN(value))) {
      throw typeError('vector', `source[${i}]`, `a value that ${dtype} holds`, item);
    }
    return value;
  });
}

/** The buffer of a vector, from the arguments before its dtype. */
export function dataOf(dtype: DType, args: readonly unknown[]): Collection<unknown> {
  const source = args.length > 0 ? args[0] : 0;
  const isBuffer = /ArrayBuffer$/.test((source as ArrayBuffer | undefined)?.[Symbol.toStringTag] ?? '');
  const most = isBuffer ? 3 : 1;
  if (args.length > most) throw typeError('vector', `argument ${most + 1}`, 'a dtype or options', args[most]);
  if (isBuffer) return viewOfBuffer(dtype, source as ArrayBuffer, args[1], args[2]);
  if (typeof source === 'number') return bufferOf(allocate('vector', dtype, checkShape('vector', 'length', source)));
  if (dtype === 'generic') return listOf(source);
  const given = exactNumbers('vector', 'source', source);
  const direct =
    isCollection(given) && (ArrayBuffer.isView(given) || (isComplexDType(dtype) && isAccessorArray(given)));
  const Type = makerOf(dtype);
  if (direct && !isNDArrayLike(given)) return new Type(given);
  const items = Array.isArray(given) && given.length <= MAX_PLAIN ? given : listOf(given);
  return new Type(
    dtype === 'bool' || items.findIndex((item) => typeof item !== 'number') < 0 ? items : numbersFor(dtype, items),
  );
}
