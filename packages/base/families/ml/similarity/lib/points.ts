// Brings the rows of a matrix to the kernels: in place if they can be read there, and else a slab at a time.
import { isFloat32Array } from '@numlet/base-check';
import { View } from '@numlet/base-ndarray';
import { copyInto } from '@numlet/base-traverse';
import type { Floats, Points } from './kernels.js';

export interface Maker<T> {
  new (length: number): T;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** Where the arrays lie that a kernel is given. */
export interface Memory {
  /** An array that holds anything at first. */
  take<T>(Type: Maker<T>, length: number): T;
  reaches(data: ArrayBufferView): boolean;
}

/** That of JavaScript, which the addon shares. */
export const ORDINARY: Memory = { take: (Type, length) => new Type(length), reaches: () => true };

/** The elements that are copied at once, unless one row has more. */
export const SLAB = 2 ** 19;

/** The narrower of the floats that hold each element exactly. */
export function floatsFor({ storage }: View): Maker<Floats> {
  return /^(float32|bool|u?int(8c?|16))$/.test(storage) ? Float32Array : Float64Array;
}

/** Rows end to end, as a matrix. */
export function matrixOver(data: Floats, rows: number, columns: number): View {
  const dtype = isFloat32Array(data) ? 'float32' : 'float64';
  const source = {
    dtype,
    storage: dtype,
    data,
    buffer: data,
    order: 'row-major',
    readonly: false,
    fresh: true,
  } as const;
  return new View(source, [rows, columns], [columns, 1], 0);
}

export function blockOf(x: View, i: number, rows: number, j = 0, columns = x.shape[1]): View {
  return new View(x, [rows, columns], x.strides, x.offset + i * x.strides[0] + j * x.strides[1]);
}

function isInPlace(memory: Memory, { storage, data, shape, strides }: View): boolean {
  const isFloats = storage === 'float64' || storage === 'float32';
  const hasRows = (strides[1] === 1 || shape[1] === 1) && strides[0] >= 0 && strides[0] < 2 ** 31;
  return isFloats && hasRows && memory.reaches(data as Floats);
}

/** The points of a matrix whose rows can be read in place. */
export function pointsIn({ data, shape, strides, begin, end }: View): Points {
  return { data: (data as Floats).subarray(begin, end), count: shape[0], stride: strides[0] };
}

function copyTo(data: Floats, x: View): View {
  const copy = matrixOver(data, x.shape[0], x.shape[1]);
  copyInto(copy, x);
  return copy;
}

export function copyOf(memory: Memory, x: View): View {
  return copyTo(memory.take(floatsFor(x), x.size), x);
}

/** The matrix itself if its rows can be read in place, and else a copy. */
export function reachable(memory: Memory, x: View): View {
  return isInPlace(memory, x) ? x : copyOf(memory, x);
}

const slabRows = ({ shape }: View): number => Math.min(shape[0], Math.ceil(SLAB / shape[1]));

/** What `Slabs` may take of a memory. */
export function slabBytes(x: View): number {
  return slabRows(x) * x.shape[1] * 8;
}

/** The rows of a matrix that has some. */
export class Slabs {
  /** The most that are handed on at once. */
  readonly rows: number;
  private readonly buffer: Floats | undefined;

  constructor(
    memory: Memory,
    private readonly x: View,
    most = Infinity,
  ) {
    const inPlace = isInPlace(memory, x);
    this.rows = Math.min(most, inPlace ? x.shape[0] : slabRows(x));
    this.buffer = inPlace ? undefined : memory.take(floatsFor(x), this.rows * x.shape[1]);
  }

  forEach(onSlab: (points: Points, first: number) => void): void {
    const { x, rows, buffer } = this;
    for (let first = 0; first < x.shape[0]; first += rows) {
      const block = blockOf(x, first, Math.min(rows, x.shape[0] - first));
      onSlab(pointsIn(buffer ? copyTo(buffer, block) : block), first);
    }
  }
}
