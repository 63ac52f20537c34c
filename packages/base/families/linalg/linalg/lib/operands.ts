// Turns a user's arrays into matrices, and matrices into results.
import { checkBoolean, checkOptions, rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { allocateRaw, type NDArray, read, sameShape, showShape, type View, wrap, write } from '@numlet/base-ndarray';
import { KINDS, numbersOf } from '@numlet/base-operands';
import { readLiteral } from './literal.js';
import { Matrix, ONES } from './matrix.js';
import type { Workspace } from './workspace.js';

/** A user's matrix or vector, with what an error needs to name it. */
export interface Operand {
  routine: string;
  name: string;
  shape: readonly number[];
  /** Never written to: it is the user's own memory, if that holds float64. */
  matrix: Matrix;
}

function matrixOver({ data, shape, strides, offset }: View): Matrix {
  const isVector = shape.length === 1;
  return new Matrix(
    data as Float64Array,
    shape[0],
    isVector ? 1 : shape[1],
    strides[0],
    isVector ? 0 : strides[1],
    offset,
  );
}

/** A real view whose storage is float64: itself, or a copy. It is smaller in a bundle than base/traverse's `copyInto`. */
export function floatsOf(routine: string, view: View): View {
  if (view.storage === 'float64') return view;
  const { shape, strides } = view;
  const copy = allocateRaw(routine, 'float64', shape);
  const floats = copy.data as Float64Array;
  const isTyped = ArrayBuffer.isView(view.data);
  if (isTyped && sameShape(strides, copy.strides)) {
    floats.set((view.data as Float32Array).subarray(view.begin, view.end));
    return copy;
  }
  let next = 0;
  const visit = (d: number, offset: number): void => {
    for (let i = 0, at = offset; i < (shape[d] ?? 1); i++, at += strides[d]) {
      if (d + 1 < shape.length) {
        visit(d + 1, at);
        continue;
      }
      const value = isTyped ? view.data[at] : read(view, at);
      if (typeof value === 'number') floats[next++] = value;
      // `write` would take the real part of a complex number.
      else write(copy, next++, typeof value === 'object' ? NaN : value);
    }
  };
  visit(0, view.offset);
  return copy;
}

/** Reads an array whose rank is from `least` to `most`, each 1 or 2. */
export function operandOf(routine: string, name: string, x: unknown, least = 2, most = 2): Operand {
  const source = readLiteral(x) ?? numbersOf(routine, name, x, KINDS.realOrBool);
  const { shape } = source;
  if (shape.length < least || shape.length > most) {
    const needed = most === 1 ? 'a vector' : least === 1 ? 'a vector or a matrix' : 'a matrix';
    throw new RangeError(`${routine}: ${name} must be ${needed}, but has shape ${showShape(shape)}`);
  }
  return { routine, name, shape, matrix: 'matrix' in source ? source.matrix : matrixOver(floatsOf(routine, source)) };
}

export function squareOf(routine: string, x: unknown): Operand {
  const A = operandOf(routine, 'A', x);
  if (A.shape[0] !== A.shape[1])
    throw new RangeError(`${routine}: A must be square, but has shape ${showShape(A.shape)}`);
  return A;
}

export function checkRows({ routine, name, shape }: Operand, other: Operand): void {
  if (shape[0] === other.shape[0]) return;
  throw new RangeError(
    `${routine}: ${name} must have as many rows as ${other.name}, but the shapes are ${showShape(shape)} and ${showShape(other.shape)}`,
  );
}

/** The position and the value of the first element that is NaN or infinite. */
export function firstNonFinite(x: Matrix): [i: number, j: number, value: number] | undefined {
  for (let i = 0; i < x.rows; i++) {
    for (let j = 0; j < x.columns; j++) if (!Number.isFinite(x.get(i, j))) return [i, j, x.get(i, j)];
  }
}

/** Throws on a NaN or an infinity. Where `sums` of the magnitudes are at hand and finite, the elements need no look. */
export function checkFinite({ routine, name, shape, matrix }: Operand, sums = matrix): void {
  const found = firstNonFinite(sums) && firstNonFinite(matrix);
  if (found) throw rangeError(routine, `${name}[${found.slice(0, shape.length).join('][')}]`, 'finite', found[2]);
}

/** A new row-major array of zeros, of rank 1 or 2, and its elements as a matrix. */
export function resultOf(routine: string, shape: readonly number[]): { array: NDArray<'float64'>; matrix: Matrix } {
  const view = allocateRaw(routine, 'float64', shape);
  return { array: wrap(view), matrix: matrixOver(view) };
}

/** A scaled copy of a matrix, for the user. */
export function exported(routine: string, ws: Workspace, x: Matrix, down = ONES, across = ONES): NDArray<'float64'> {
  const { array, matrix } = resultOf(routine, [x.rows, x.columns]);
  ws.copy(x, matrix, down, across);
  return array;
}

/** Refuses other libraries' options, in a routine that has none. `map` and its like pass an index here. */
export function refuseOptions(routine: string, options: unknown, mistakes: Mistakes): void {
  if (typeof options === 'object' && options) readOptions(routine, options, [], mistakes);
}

export interface VectorsOptions {
  /** With false, the orthogonal factors are left out, which is quicker. */
  vectors?: boolean;
}

const FACTORS: Mistakes = [
  [/^(computeuv|eigvalsonly|eigenvectors|valuesonly|compute(left|right)singularvectors)$/, 'use vectors'],
  [
    /^(mode|fullmatrices|full|economy|econ)$/,
    'the factors are reduced, and vectors: false leaves out the orthogonal ones',
  ],
  [/^(uplo|lower|upper)$/, 'give the whole symmetric matrix'],
  [/^(pivoting|subsetbyindex|subsetbyvalue|k|b)$/, 'the whole of the plain factorisation is given'],
];

export function wantsVectors(routine: string, options: VectorsOptions | undefined): boolean {
  checkOptions(routine, options);

  // SciPy takes a second matrix here.
  if (options && 'length' in options) throw typeError(routine, 'options', 'an object of options', options);
  options = readOptions(routine, options, ['vectors'], FACTORS);
  const { vectors = true } = options ?? {};
  checkBoolean(routine, 'vectors', vectors);
  return vectors;
}
