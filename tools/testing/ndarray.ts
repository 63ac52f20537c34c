// Random views, and slow references that go subscript by subscript. Nothing here uses the traversal engine.
import { BooleanArray } from '@numlet/array-bool';
import { Complex64Array } from '@numlet/array-complex64';
import { Complex128Array } from '@numlet/array-complex128';
import type { DType, NDArray, NDArrayLike, Order } from '@numlet/base-ndarray';
import { ndarray } from '@numlet/ndarray-ctor';
import type { Test } from './backends.ts';
import { accessor } from './data.ts';

export type Random = () => number;
type Complex = { re: number; im: number };
type Cells = { length: number; [i: number]: unknown; get?(i: number): unknown };

const TYPED = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  int16: Int16Array,
  int8: Int8Array,
  uint32: Uint32Array,
  uint16: Uint16Array,
  uint8: Uint8Array,
  uint8c: Uint8ClampedArray,
};

export const REAL_DTYPES = Object.keys(TYPED) as DType[];
export const NUMERIC_DTYPES: DType[] = [...REAL_DTYPES, 'complex128', 'complex64', 'generic'];
export const ALL_DTYPES: DType[] = [...NUMERIC_DTYPES, 'bool'];
export const ORDERS: Order[] = ['row-major', 'column-major'];

/** Shapes that cross the engine's limits on a tile and on a group of lanes, with long and short rows. */
export const LARGE_SHAPES: number[][] = [[9001], [70, 131], [2500, 3], [3, 4200], [700, 2, 3], [5, 33, 40]];

const sizeOf = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

export function pick<T>(rand: Random, list: readonly T[]): T {
  return list[Math.floor(rand() * list.length)];
}

function shuffle<T>(rand: Random, list: readonly T[]): T[] {
  return list
    .map((item) => ({ item, key: rand() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

function partsOf(value: unknown): [number, number] {
  return typeof value === 'object' ? [(value as Complex).re, (value as Complex).im] : [Number(value), 0];
}

/** A buffer of a dtype that holds the values, rounded or wrapped as its typed array does. */
export function bufferFrom(dtype: DType, values: readonly unknown[]): NDArray['data'] {
  if (dtype === 'generic') return [...values];
  if (dtype === 'bool') return new BooleanArray(values.map((value) => partsOf(value).some(Boolean)));
  if (dtype === 'complex128') return new Complex128Array(new Float64Array(values.flatMap(partsOf)).buffer);
  if (dtype === 'complex64') return new Complex64Array(new Float32Array(values.flatMap(partsOf)).buffer);
  return new TYPED[dtype](values.map((value) => partsOf(value)[0]));
}

function at(data: unknown, index: number): unknown {
  return (data as Cells).get ? (data as Required<Cells>).get(index) : (data as Cells)[index];
}

/** Every element of a buffer, whether or not a view reaches it. */
export function contents(data: { length: number }): unknown[] {
  return Array.from({ length: data.length }, (_, i) => at(data, i));
}

/** The values after storing them in a dtype. */
export function castAll(dtype: DType, values: readonly unknown[]): unknown[] {
  return contents(bufferFrom(dtype, values));
}

/** A multiple of a quarter within 10 of zero, so that sums are exact and values repeat; a pair if complex. */
export function randomValue(rand: Random, dtype: DType): unknown {
  const part = (): number => (Math.floor(rand() * 81) - 40) / 4;
  if (dtype === 'bool') return rand() < 0.5;
  return dtype.startsWith('complex') ? { re: part(), im: rand() < 0.3 ? 0 : part() } : part();
}

/** A shape of rank 0 to 5, now and then empty. */
export function randomShape(rand: Random, minRank = 0): number[] {
  const rank = minRank + Math.floor(rand() * (6 - minRank));
  return Array.from({ length: rank }, () => (rand() < 0.03 ? 0 : 1 + Math.floor(rand() * (rank < 3 ? 12 : 4))));
}

/** Some of the dimensions, in any order, and some counted from the end. */
export function randomDims(rand: Random, rank: number): number[] {
  const dims = Array.from({ length: rank }, (_, d) => (rand() < 0.3 ? d - rank : d));
  return shuffle(rand, dims).filter(() => rand() < 0.5);
}

/** A shape that broadcasts to the given one. */
export function randomNarrower(rand: Random, shape: readonly number[]): number[] {
  return shape.map((n) => (rand() < 0.25 ? 1 : n)).slice(rand() < 0.3 ? Math.floor(rand() * (shape.length + 1)) : 0);
}

export interface ViewOptions {
  /** No element comes twice, as an output needs. */
  writable?: boolean;
  /** Makes each element of the buffer. By default `randomValue`. */
  value?: () => unknown;
}

/** The same array as another library would have it: a plain object, whose dtype prints as its name. */
export function foreign(x: NDArray): NDArrayLike {
  const { dtype, data, shape, strides, offset, order, flags } = x;
  return { dtype: { toString: () => dtype }, data, shape, strides, offset, order, flags };
}

/** A view of random data: contiguous, or with its dimensions permuted, flipped, sliced and broadcast. */
export function randomView(rand: Random, dtype: DType, shape: readonly number[], options: ViewOptions = {}): NDArray {
  const { writable = false, value = (): unknown => randomValue(rand, dtype) } = options;
  const order = pick(rand, ORDERS);
  const plain = rand() < 0.3;
  const rising = shape.map((_, d) => (order === 'row-major' ? shape.length - 1 - d : d));
  const strides = shape.map(() => 0);
  let offset = Math.floor(rand() * 3);
  let extent = 1;
  for (const d of plain || rand() < 0.5 ? rising : shuffle(rand, rising)) {
    if (!plain && !writable && rand() < 0.12) continue;
    const step = extent * (!plain && rand() < 0.2 ? 2 : 1);
    const flipped = !plain && rand() < 0.25;
    strides[d] = flipped ? -step : step;
    if (flipped) offset += Math.max(shape[d] - 1, 0) * step;
    extent = step * (Math.max(shape[d], 1) + (!plain && rand() < 0.2 ? 1 : 0));
  }
  const buffer = bufferFrom(dtype, Array.from({ length: extent + 3 }, value));
  const data = dtype === 'generic' && rand() < 0.3 ? accessor(buffer as unknown[]) : buffer;
  return ndarray(dtype, data, shape, shape.length > 0 ? strides : [0], offset, order);
}

/** Every list of subscripts of a shape, the last varying fastest. */
export function subscriptsOf(shape: readonly number[]): number[][] {
  return shape.reduce<number[][]>(
    (lists, n) => lists.flatMap((list) => Array.from({ length: n }, (_, i) => [...list, i])),
    [[]],
  );
}

/** Where subscripts lead in the buffer. A longer list than the rank, or a dimension of length 1, broadcasts. */
function indexer(x: NDArrayLike): (subscripts: readonly number[]) => number {
  const [shape, strides, offset] = [Array.from(x.shape), x.strides, x.offset];
  return (subscripts) =>
    shape.reduce(
      (sum, n, d) => sum + (n === 1 ? 0 : subscripts[subscripts.length - shape.length + d] * strides[d]),
      offset,
    );
}

/** The elements in row-major order, broadcast to `shape` if one is given. */
export function valuesOf(x: NDArrayLike, shape: readonly number[] = Array.from(x.shape)): unknown[] {
  const [index, data] = [indexer(x), x.data];
  return subscriptsOf(shape).map((subscripts) => at(data, index(subscripts)));
}

/** The lanes along `dims`, by default all, as positions in `valuesOf`; and the shape that they form. */
export function lanePositions(
  shape: readonly number[],
  dims?: readonly number[],
): { shape: number[]; lanes: number[][] } {
  const isKept = (_: number, d: number): boolean =>
    dims !== undefined && !dims.includes(d) && !dims.includes(d - shape.length);
  const kept = shape.filter(isKept);
  const lanes = Array.from({ length: sizeOf(kept) }, (): number[] => []);
  for (const [position, subscripts] of subscriptsOf(shape).entries()) {
    lanes[subscripts.filter(isKept).reduce((lane, i, d) => lane * kept[d] + i, 0)].push(position);
  }
  return { shape: kept, lanes };
}

/** A reduction's shape, and its values in row-major order. Each lane comes in row-major order too. */
export function slowReduce<T>(
  x: NDArrayLike,
  dims: readonly number[] | undefined,
  reducer: (lane: unknown[], index: number) => T,
): { shape: number[]; values: T[] } {
  const all = valuesOf(x);
  const { shape, lanes } = lanePositions(Array.from(x.shape), dims);
  return {
    shape,
    values: lanes.map((lane, index) =>
      reducer(
        lane.map((position) => all[position]),
        index,
      ),
    ),
  };
}

/** A scan's values in row-major order. A lane comes in row-major order, or with 'memory' by rising stride. */
export function slowScan<T>(
  x: NDArrayLike,
  dims: readonly number[] | undefined,
  scanner: (lane: unknown[], index: number) => T[],
  sequence?: 'memory',
): T[] {
  const all = valuesOf(x);
  const shape = Array.from(x.shape);
  const strides = Array.from(x.strides, Math.abs);
  const distance = subscriptsOf(shape).map((subscripts) => subscripts.reduce((sum, i, d) => sum + i * strides[d], 0));
  const out = new Array<T>(all.length);
  for (const [index, lane] of lanePositions(shape, dims).lanes.entries()) {
    if (sequence) lane.sort((a, b) => distance[a] - distance[b]);
    for (const [k, value] of scanner(
      lane.map((position) => all[position]),
      index,
    ).entries())
      out[lane[k]] = value;
  }
  return out;
}

/** `Object.is`, and for complex numbers that of their parts. */
export function identical(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const complex = (value: unknown): value is Complex => typeof (value as Complex | undefined)?.re === 'number';
  return complex(a) && complex(b) && Object.is(a.re, b.re) && Object.is(a.im, b.im);
}

export function describeView(x: NDArrayLike): string {
  return `${x.dtype} [${x.shape}] strides [${x.strides}] offset ${x.offset}`;
}

type Agrees = (actual: unknown, expected: unknown) => boolean;

function compare(t: Test, actual: unknown[], expected: readonly unknown[], label: string, agrees: Agrees): void {
  const i = actual.findIndex((value, k) => !agrees(value, expected[k]));
  if (actual.length !== expected.length) t.equal(actual.length, expected.length, `${label}: size`);
  else if (i >= 0) t.fail(`${label}: element ${i} is ${JSON.stringify(actual[i])}, not ${JSON.stringify(expected[i])}`);
  else t.pass(label);
}

/** Asserts an array's shape, and its values in row-major order once the expected ones are stored in its dtype. */
export function sameArray(
  t: Test,
  actual: NDArrayLike,
  shape: readonly number[],
  values: readonly unknown[],
  label = 'array',
  agrees: Agrees = identical,
): void {
  if (`${actual.shape}` !== `${shape}`) t.deepEqual(actual.shape, shape, `${label}: shape`);
  else compare(t, valuesOf(actual), castAll(`${actual.dtype}` as DType, values), label, agrees);
}

/** Asserts that `write` puts the values, in row-major order, into a view, and leaves the rest of its buffer alone. */
export function writes(
  t: Test,
  out: NDArrayLike,
  values: readonly unknown[],
  write: () => unknown,
  label = 'out',
  agrees: Agrees = identical,
): void {
  const expected = contents(out.data);
  const [index, stored] = [indexer(out), castAll(`${out.dtype}` as DType, values)];
  for (const [k, subscripts] of subscriptsOf(Array.from(out.shape)).entries()) expected[index(subscripts)] = stored[k];
  write();
  compare(t, contents(out.data), expected, `${label} into ${describeView(out)}`, agrees);
}
