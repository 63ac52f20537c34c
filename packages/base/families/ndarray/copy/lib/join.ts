import { typeError } from '@numlet/base-check';
import {
  allocate,
  checkDType,
  checkOrder,
  checkShape,
  type DType,
  isNDArrayLike,
  type NDArray,
  type OutputOptions,
  promote,
  View,
  wrap,
} from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  arrayOf,
  checkCast,
  type DimOptions,
  type DTypeOfInput,
  outputShaped,
} from '@numlet/base-operands';
import { isCollection } from '@numlet/base-strided';
import { broadcastTo } from '@numlet/base-traverse';
import { addon } from './addon.js';
import { apartFrom, copyView, fastestDim, isPacked } from './copy.js';
import { bitsOf, ELEMENTS } from './elements.js';

/** The dtype that all of a union share, or where they differ, any. */
type Shared<D extends DType, All = D> = [D] extends [never]
  ? DType
  : D extends All
    ? [All] extends [D]
      ? D
      : DType
    : never;

export interface Joiner {
  <X extends readonly ArrayInput[], D extends DType = Shared<DTypeOfInput<X[number]>>>(
    arrays: X,
    options?: DimOptions & OutputOptions<D>,
  ): NDArray<NoInfer<D>>;
  /** Writes the result to `out`, and returns it. */
  readonly assign: <Out extends ArrayOutput>(arrays: readonly ArrayInput[], out: Out, options?: DimOptions) => Out;
}

/** How the arrays meet: `pieces` follow each other along `dim`, and broadcast to the rest of `shape`. */
export interface Joint {
  pieces: View[];
  dim: number;
  shape: number[];
}

/** A band has at least so many rows, to repay a call for each piece, and about so many elements, to stay in the cache. */
const BAND_ROWS = 4096;
const BAND_SIZE = 32768;

function narrowed(view: View, d: number, start: number, length: number): View {
  return new View(view, view.shape.with(d, length), view.strides, view.offset + start * view.strides[d]);
}

function copyPieces(out: View, pieces: readonly View[], dim: number): void {
  for (let k = 0, start = 0; k < pieces.length; start += pieces[k++].shape[dim])
    copyView(narrowed(out, dim, start, pieces[k].shape[dim]), pieces[k]);
}

/** Interleaves packed pieces of width 1 into a packed output, four at a time, if a kernel can. */
function interleave(out: View, pieces: readonly View[], dim: number): boolean {
  const width = pieces.length;
  const order = dim === 0 ? 'column-major' : 'row-major';
  const suits = (view: View, length: number): boolean =>
    view.shape[dim] === length && view.storage === out.storage && isPacked(view, order);
  if (out.strides[dim] !== 1 || !suits(out, width) || !pieces.every((piece) => suits(piece, 1))) return false;
  const kernels = out.size > width ? addon.pick(out.size / width) : null;
  if (!kernels) return false;
  const arrays = [out, ...pieces].map(bitsOf);
  if (arrays.includes(undefined)) return false;
  const rows = out.size / width;
  const step = width > 4 ? Math.max(BAND_ROWS, Math.ceil(BAND_SIZE / width)) : rows;
  for (let i = 0; i < rows; i += step) {
    for (let j = 0; j < width; j += 4) {
      const columns = pieces.slice(j, j + 4).flatMap((piece, k) => [arrays[1 + j + k], 1, piece.offset + i]);
      const y = [arrays[0], width, 1, out.offset + i * width + j] as const;
      kernels.interleave(
        ELEMENTS[out.storage] as number,
        Math.min(step, rows - i),
        columns.length / 3,
        ...y,
        ...columns,
      );
    }
  }
  return true;
}

/** Thin pieces share the output's cache lines, so each band of its rows is finished before the next is begun. */
function fillJoined(out: View, pieces: readonly View[], dim: number): void {
  const width = out.shape[dim];
  if (out.size <= BAND_SIZE || fastestDim(out) !== dim || width >= 8 * pieces.length || out.size === width) {
    copyPieces(out, pieces, dim);
    return;
  }
  const distances = out.strides.map((stride, d) => (d === dim || out.shape[d] === 1 ? -1 : Math.abs(stride)));
  const slowest = distances.indexOf(Math.max(...distances));
  const length = out.shape[slowest];
  const step = Math.ceil((Math.max(BAND_ROWS * width, BAND_SIZE) * length) / out.size);
  for (let start = 0; start < length; start += step) {
    const band = (view: View): View => narrowed(view, slowest, start, Math.min(step, length - start));
    copyPieces(band(out), pieces.map(band), dim);
  }
}

/** Makes both forms of a routine that joins arrays as `meet` says. */
export function joiner(routine: string, meet: (views: View[], options: DimOptions | undefined) => Joint): Joiner {
  const listOf = (arrays: unknown): unknown[] => {
    if (isNDArrayLike(arrays) || !isCollection(arrays) || ArrayBuffer.isView(arrays) || arrays.length === 0)
      throw typeError(routine, 'arrays', 'a list of one or more arrays', arrays);
    return Array.from(arrays as ArrayLike<unknown>);
  };
  const jointOf = (list: unknown[], options: DimOptions | undefined): Joint => {
    const views = list.map((x, k) => arrayOf(routine, `arrays[${k}]`, x));
    return meet(views, options);
  };
  const fill = (out: View, list: unknown[], { pieces, dim, shape }: Joint): void => {
    const stretched = pieces.map((piece, k) => {
      const name = `arrays[${k}]`;
      const length = piece.shape.at(dim - shape.length) as number;
      checkCast(routine, name, list[k], piece, out.dtype);
      return broadcastTo(routine, name, apartFrom(routine, piece, out), shape.with(dim, length));
    });
    if (!interleave(out, stretched, dim)) fillJoined(out, stretched, dim);
  };
  const main = (arrays: unknown, options?: DimOptions & OutputOptions): NDArray => {
    const list = listOf(arrays);
    const joint = jointOf(list, options);
    const { pieces } = joint;
    const dtype = checkDType(routine, 'dtype', options?.dtype ?? commonDType(pieces));
    const usual = pieces.every((piece) => piece.order === 'column-major') ? 'column-major' : 'row-major';
    const order = checkOrder(routine, options?.order ?? usual);
    const out = allocate(routine, dtype, checkShape(routine, 'the joined shape', joint.shape), order);
    fill(out, list, joint);
    return wrap(out);
  };
  main.assign = (arrays: unknown, out: unknown, options?: DimOptions): unknown => {
    const list = listOf(arrays);
    const joint = jointOf(list, options);
    fill(outputShaped(routine, out, joint.shape), list, joint);
    return out;
  };
  return Object.defineProperty(main, 'name', { value: routine }) as Joiner;
}

/** Floats go first: int16 and uint16 each fit float32, but together they give int32, which does not. */
function commonDType(views: readonly View[]): DType {
  const first = views.find(({ dtype }) => dtype === 'float32' || dtype === 'complex64') ?? views[0];
  return views.reduce((dtype, view) => promote(dtype, view.dtype), first.dtype);
}
