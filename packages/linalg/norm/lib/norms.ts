// The norms of the rows of a matrix, and of the whole.
import {
  constant,
  floatsOf,
  lengthOf,
  Matrix,
  scaleFor,
  singular,
  singularLength,
  Workspace,
} from '@numlet/base-linalg';
import { View } from '@numlet/base-ndarray';
import { laneNorms, vectorNorm } from './vectors.js';

/** Which norm: a power for a vector, and for a matrix 1, 2 or Infinity, one of their negatives, or a name. */
export type Ord = number | 'fro' | 'nuc';

/** The elements that are converted to floats at once, unless one row has more. */
const SLAB = 2 ** 16;

const transposed = (a: View): View => new View(a, a.shape.toReversed(), a.strides.toReversed(), a.offset);

/** Sets `out` to the norm of each row, and returns it. Floats are read in place. */
export function rowNorms(a: View, ord: number, out: Float64Array = new Float64Array(a.shape[0])): Float64Array {
  const [M, N] = a.shape;
  const isFloats = a.storage === 'float64' || a.storage === 'float32';
  const most = isFloats ? M : Math.ceil(SLAB / N);
  for (let i = 0; i < M; i += most) {
    const rows = Math.min(most, M - i);
    const slab = isFloats ? a : floatsOf('norm', new View(a, [rows, N], a.strides, a.offset + i * a.strides[0]));
    const { data, strides, offset } = slab;
    const lanes = { data: data as Float64Array, stride1: strides[0], stride2: strides[1], offset };
    laneNorms(ord, rows, N, lanes, i > 0 ? out.subarray(i) : out);
  }
  return out;
}

/** The norm of the vector of the rows' norms. */
const acrossRows = (a: View, inner: number, outer: number): number => vectorNorm(rowNorms(a, inner), outer);

/** The norm of the vector of singular values. */
function ofSingularValues(a: View, ord: number): number {
  const maxAbs = acrossRows(a, Infinity, Infinity);
  if (!Number.isFinite(maxAbs)) return maxAbs;
  const { data, shape, strides, offset } = floatsOf('norm', a.shape[0] < a.shape[1] ? transposed(a) : a);
  const [m, n] = shape;
  const tall = new Matrix(data as Float64Array, m, n, strides[0], strides[1], offset);
  const ws = new Workspace('norm', 2 * m * n * n, lengthOf(m, n) + singularLength(m, n, false));
  const scale = scaleFor(maxAbs);
  return vectorNorm(singular(ws, ws.load(tall, constant(scale))), ord) / scale;
}

export function matrixNorm(a: View, ord: Ord): number {
  if (ord === 'fro') return acrossRows(Math.abs(a.strides[0]) > Math.abs(a.strides[1]) ? a : transposed(a), 2, 2);
  if (ord === 'nuc') return ofSingularValues(a, 1);
  if (Math.abs(ord) === 2) return ofSingularValues(a, ord * Infinity);
  return acrossRows(Math.abs(ord) === 1 ? transposed(a) : a, 1, ord * Infinity);
}
