import { type Mistakes, readOptions } from '@numlet/base-input';
import {
  checkShape,
  createView,
  type DType,
  type NDArray,
  showShape,
  sizeOf,
  stridesOf,
  wrap,
} from '@numlet/base-ndarray';
import { bytesOf, checkInt64Mode, headerStart, type Int64Mode, MAGIC, type StoredDType } from '@numlet/base-npy';
import { readData } from './data.js';
import { elementOf } from './element.js';
import { parseHeader } from './header.js';

export interface Options {
  /** Reads int64 and uint64 as BigInts, or as the nearest float64. By default one that would be rounded is a RangeError. */
  int64?: Int64Mode;
}

type Bytes = ArrayBufferView | ArrayBufferLike;

const MISTAKES: Mistakes = [[/^(bigint|uint64)$/, 'use int64']];

function need(file: Uint8Array, count: number, what: string): void {
  if (file.length < count)
    throw new RangeError(`fromNpy: the file is too short: ${what} needs ${count} bytes, but it has ${file.length}`);
}

/** Checks what comes before the header, and gives the header's bounds. */
function findHeader(file: Uint8Array): [start: number, end: number] {
  const opening = String.fromCharCode(...file.subarray(0, MAGIC.length));
  if (opening.startsWith('PK'))
    throw new TypeError('fromNpy: this is a .npz, a zip archive of .npy files; use fromNpz');
  if (!MAGIC.startsWith(opening)) throw new TypeError('fromNpy: this is not a .npy file, which starts with \\x93NUMPY');
  need(file, headerStart(1), 'a header');
  const [major, minor] = [file[6], file[7]];
  if (major < 1 || major > 3 || minor !== 0)
    throw new RangeError(`fromNpy: the format's version must be 1.0, 2.0 or 3.0, but is ${major}.${minor}`);
  const start = headerStart(major);
  need(file, start, 'a header');
  const end = start + file.subarray(8, start).reduceRight((length, byte) => 256 * length + byte, 0);
  need(file, end, 'its header');
  return [start, end];
}

/** Reads the contents of a .npy file. The result shares their memory where it can. */
export function fromNpy<D extends DType = StoredDType | 'generic'>(
  bytes: Bytes,
  options: Options | undefined,
): NDArray<NoInfer<D>>;
export function fromNpy<D extends DType = StoredDType>(bytes: Bytes): NDArray<NoInfer<D>>;
export function fromNpy(bytes: Bytes, options?: Options): NDArray {
  const file = bytesOf('fromNpy', bytes);
  // `map` and its like pass an index here.
  const { int64 } =
    (typeof options === 'number' ? undefined : readOptions('fromNpy', options, ['int64'], MISTAKES)) ?? {};
  checkInt64Mode('fromNpy', int64);
  const [start, end] = findHeader(file);
  const { descr, fortran_order, shape } = parseHeader(file.subarray(start, end));
  const element = elementOf(descr, int64);
  const length = shape.includes(0) ? 0 : sizeOf(shape) * element.size;
  need(file, end + length, `its header's claim of '${descr}' in the shape ${showShape(shape)}`);
  checkShape('fromNpy', 'the shape', shape);
  const order = fortran_order ? 'column-major' : 'row-major';
  const data = readData(file.subarray(end, end + length), element);
  return wrap(createView('fromNpy', 'the file', element.dtype, data, shape, stridesOf(shape, order), 0, order));
}
