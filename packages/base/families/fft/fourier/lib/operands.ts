import { checkNumber, rangeError } from '@numlet/base-check';
import { elementOf, type Mistakes, readOptions, scalarOf } from '@numlet/base-input';
import { allocateRaw, isComplexDType, read, resolveIndex, View } from '@numlet/base-ndarray';
import { arrayOf, dimGiven, refuseOutput, replacing } from '@numlet/base-operands';
import { isComplexLike } from '@numlet/base-reinterpret';
import { copyInto } from '@numlet/base-traverse';
import type { Lanes } from './types.js';

export interface DimOptions {
  /** The dimension to work along. By default the last. */
  dim?: number;
  /** Another name for `dim`, as a list of one. */
  dims?: ArrayLike<number>;
}

export const AXIS: Mistakes = [[/^(axis|axes|dimensions?)$/, 'use dim']];

export const RATE: Mistakes = [
  [/^(fs|sr|samplerate|samplingrate|samplingfrequency)$/, 'use rate'],
  [/^(d|dt|spacing)$/, 'use rate, which is 1 over the spacing'],
];

export function optionsOf<T>(routine: string, options: T, known: string[], mistakes: Mistakes): T {
  if (options === undefined) return options;
  refuseOutput(routine, options);
  return readOptions(routine, options, known, mistakes);
}

export function checkRate(routine: string, rate: unknown): void {
  checkNumber(routine, 'options.rate', rate);
  if (!(rate > 0 && rate < Infinity)) throw rangeError(routine, 'options.rate', 'positive and finite', rate);
}

/** The dimension of x that the options name, counted from the start. */
export function dimOf(routine: string, x: View, options: DimOptions | undefined): number {
  if (x.shape.length === 0) throw rangeError(routine, 'the rank of x', 'at least 1', 0);
  return resolveIndex(routine, 'options.dim', dimGiven(routine, options, -1), x.shape.length, 'normalize');
}

export function withLength(shape: readonly number[], dim: number, length: number): number[] {
  if (shape.length === 1) return [length];
  const changed = shape.slice();
  changed[dim] = length;
  return changed;
}

/** The view as `dtype`, cut or padded with zeros to a length along `dim`. It is copied only if it must be. */
export function fitted(routine: string, x: View, dtype: 'float64' | 'complex128', dim: number, length: number): View {
  if (x.storage === dtype && x.shape[dim] >= length) return x;
  const copy = allocateRaw(routine, dtype, withLength(x.shape, dim, length), x.order);
  const shared = withLength(x.shape, dim, Math.min(length, x.shape[dim]));
  copyInto(new View(copy, shared, copy.strides, 0), new View(x, shared, x.strides, x.offset));
  return copy;
}

/** Whether the dtype is complex, or is generic with a complex element. */
export function isComplex(routine: string, x: View): boolean {
  if (x.dtype !== 'generic') return isComplexDType(x.dtype);
  const elements = x.dense ? x : allocateRaw(routine, 'generic', x.shape);
  if (elements !== x) copyInto(elements, x);
  for (let i = elements.begin; i < elements.end; i++) {
    const value = elements.storage === 'generic' ? elements.data[i] : read(elements, i);
    if (typeof value === 'object' && isComplexLike(value)) return true;
  }
  return false;
}

/** An operand of real or complex numbers. */
export function samplesOf(routine: string, name: string, x: unknown): View {
  return replacing(routine, name, arrayOf(routine, name, x), (value, path) =>
    isComplexLike(scalarOf(value)) ? scalarOf(value) : elementOf(routine, path, value),
  );
}

/** An operand that must be real: an imaginary part is never dropped. */
export function realOf(routine: string, name: string, x: unknown): View {
  const view = samplesOf(routine, name, x);
  if (isComplex(routine, view)) throw new TypeError(`${routine}: ${name} must be real, but holds complex numbers`);
  return view;
}

/** A real vector as consecutive floats, which may be the caller's own. */
export function vectorOf(routine: string, name: string, x: unknown): Float64Array {
  const view = realOf(routine, name, x);
  if (view.shape.length !== 1) throw rangeError(routine, `the rank of ${name}`, '1', view.shape.length);
  if (view.storage === 'float64' && view.strides[0] === 1)
    return (view.data as Float64Array).subarray(view.begin, view.end);
  const copy = allocateRaw(routine, 'float64', view.shape);
  copyInto(copy, view);
  return copy.data as Float64Array;
}

interface Loop {
  length: number;
  strideX: number;
  strideY: number;
}

/** With fewer lanes than this side by side, a longer dimension serves a kernel better. */
const FEW_LANES = 8;

/** The dimensions other than `dim`, joined where they can be. The first is the one to give to a kernel. */
function loopsOf(x: View, y: View, dim: number): Loop[] {
  const dims = y.shape
    .map((length, d) => ({ length: d === dim ? 1 : length, strideX: x.strides[d], strideY: y.strides[d] }))
    .filter(({ length }) => length > 1)
    .sort((a, b) => Math.abs(a.strideY) - Math.abs(b.strideY));
  const loops: Loop[] = [];
  for (const loop of dims) {
    const inner = loops.at(-1);
    const joins =
      inner && loop.strideX === inner.strideX * inner.length && loop.strideY === inner.strideY * inner.length;
    if (joins) inner.length *= loop.length;
    else loops.push(loop);
  }
  return loops[0]?.length < FEW_LANES ? loops.sort((a, b) => b.length - a.length) : loops;
}

function lanesOf(view: View, dim: number, stride1: number, offset: number): Lanes {
  return { data: view.data as Float64Array, stride1, stride2: view.strides[dim], offset };
}

/** Visits the lanes along `dim`, `count` at a time, of two views of floats that have the same shape otherwise. */
export function eachGroup(x: View, y: View, dim: number, visit: (count: number, x: Lanes, y: Lanes) => void): void {
  if (y.size === y.shape[dim]) {
    visit(1, lanesOf(x, dim, 0, x.offset), lanesOf(y, dim, 0, y.offset));
  } else if (y.size > 0) {
    const loops = loopsOf(x, y, dim);
    const walk = (d: number, offsetX: number, offsetY: number): void => {
      const { length, strideX, strideY } = loops[d];
      if (d === 0) visit(length, lanesOf(x, dim, strideX, offsetX), lanesOf(y, dim, strideY, offsetY));
      else for (let i = 0; i < length; i++) walk(d - 1, offsetX + i * strideX, offsetY + i * strideY);
    };
    walk(loops.length - 1, x.offset, y.offset);
  }
}
