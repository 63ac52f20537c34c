import { checkBoolean, rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, readOptions, scalarOf } from '@numlet/base-input';
import { allocateRaw, type NDArray, showShape, View, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, dimsGiven, KINDS, numbersOf } from '@numlet/base-operands';
import { matrixNorm, type Ord, rowNorms } from './norms.js';

export interface NormOptions {
  /** By default 2 for a vector, and `'fro'` for a matrix. */
  ord?: Ord;
  /** One dimension, along which vectors lie, or two, which are the rows and columns of matrices. */
  dims?: readonly number[];
  dim?: number;
  keepdims?: boolean;
}

type Along = { dims: readonly number[] } | { dim: number } | { keepdims: true };

const MISTAKES: Mistakes = [
  [/^(axis|axes)$/, 'use dims'],
  [/^(p|order|type|kind|norm)$/, 'use ord'],
];

function optionsOf(given: unknown): NormOptions {
  if (typeof given === 'number' || typeof given === 'string') return { ord: given as Ord };
  given = readOptions('norm', given, ['ord', 'dims', 'dim', 'keepdims'], MISTAKES);
  return given ?? {};
}

function checkDims(dims: number[], shape: readonly number[]): number[] {
  const rank = shape.length;
  const own = dims.map((d) => (d < 0 ? d + rank : d));
  if (own.length < 1 || own.length > 2 || own[0] === own[1] || own.some((d) => d < 0 || d >= rank)) {
    throw new RangeError(
      `norm: dims must be one or two dimensions of the shape ${showShape(shape)}, but is ${showShape(dims)}`,
    );
  }
  return own;
}

function checkOrd(ord: unknown, rank: number): asserts ord is Ord {
  if (typeof ord !== 'number' && ord !== 'fro' && ord !== 'nuc')
    throw typeError('norm', 'ord', "a number, 'fro' or 'nuc'", ord);
  if (rank === 1 && (typeof ord !== 'number' || Number.isNaN(ord)))
    throw rangeError('norm', 'ord', 'a number for a vector', ord);
  if (rank === 2 && typeof ord === 'number' && ![1, 2, Infinity].includes(Math.abs(ord)))
    throw rangeError('norm', 'ord', "1, 2 or Infinity, a negative of those, 'fro' or 'nuc' for a matrix", ord);
}

/** The norm of each vector or matrix along `dims`, as an array without those dimensions, or with them as 1. */
function measureEach(x: View, dims: number[], keepdims: boolean, ord: Ord): View {
  const { shape, strides } = x;
  const kept = shape.map((length, d) => (dims.includes(d) ? 1 : length));
  const out = allocateRaw('norm', 'float64', keepdims ? [...kept] : shape.filter((_, d) => !dims.includes(d)));
  const norms = out.data as Float64Array;
  const lengths = dims.map((d) => shape[d]);
  const steps = dims.map((d) => strides[d]);
  if (dims.length === 1) {
    // Vectors are taken together, as the rows of a matrix, over as many of the last dimensions as one stride spans.
    let [rows, step] = [1, 0];
    for (let d = kept.length - 1; d >= 0 && (kept[d] === 1 || rows === 1 || strides[d] === rows * step); d--) {
      if (rows === 1) step = strides[d];
      rows *= kept[d];
      kept[d] = 1;
    }
    lengths.unshift(rows);
    steps.unshift(step);
  }
  let next = 0;
  const visit = (d: number, offset: number): void => {
    if (d < kept.length) {
      for (let i = 0; i < kept[d]; i++) visit(d + 1, offset + i * strides[d]);
    } else if (dims.length === 2) {
      norms[next++] = matrixNorm(new View(x, lengths, steps, offset), ord);
    } else {
      rowNorms(new View(x, lengths, steps, offset), ord as number, next > 0 ? norms.subarray(next) : norms);
      next += lengths[0];
    }
  };
  visit(0, x.offset);
  return out;
}

export function norm(x: ArrayInput, options: NormOptions & Along): NDArray<'float64'>;
export function norm(
  x: ArrayInput,
  ord?: Ord | { ord?: Ord; dims?: undefined; dim?: undefined; keepdims?: false },
): number;
export function norm(x: ArrayInput, options?: Ord | NormOptions): number | NDArray<'float64'>;
export function norm(x: unknown, given?: unknown, third?: unknown): number | NDArray<'float64'> {
  const view = numbersOf('norm', 'x', x, KINDS.realOrBool);
  // NumPy takes its axis here, and `map` an index and then its array.
  if (third !== undefined) throw typeError('norm', 'a third argument', 'absent: use norm(x, { ord, dims })', third);
  const options = optionsOf(scalarOf(given));
  const { ord, keepdims = false } = options;
  checkBoolean('norm', 'keepdims', keepdims);
  const { shape } = view;
  const named = dimsGiven('norm', options);
  if (!named && (shape.length < 1 || shape.length > 2))
    throw new RangeError(`norm: without dims, x must be a vector or a matrix, but has shape ${showShape(shape)}`);
  const dims = named ? checkDims(named, shape) : shape.map((_, d) => d);
  const chosen = ord === undefined ? (dims.length === 1 ? 2 : 'fro') : ord;
  checkOrd(chosen, dims.length);
  const out = measureEach(view, dims, keepdims, chosen);
  return named || keepdims ? wrap(out) : (out.data[0] as number);
}
