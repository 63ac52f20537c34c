import { checkInteger } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { allocate, checkShape, type DType, type NDArray, showShape, View, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, type DTypeOfInput, KINDS, numbersOf } from '@numlet/base-operands';
import { copyInto } from '@numlet/base-traverse';

export interface Options {
  /** Which diagonal: by default 0, the main one. Those above it are positive. */
  k?: number;
}

type Kept<D extends DType> = D extends 'generic' ? 'float64' : D;

const MISTAKES: Mistakes = [[/^(offset|diagonal)$/, 'use k']];

function diagonalOf(matrix: View, k: number): View {
  const [down, across] = matrix.strides;
  const [i, j] = [Math.max(-k, 0), Math.max(k, 0)];
  const length = Math.max(Math.min(matrix.shape[0] - i, matrix.shape[1] - j), 0);
  return new View(matrix, [length], [down + across], length > 0 ? matrix.offset + i * down + j * across : 0);
}

/** The matrix with a vector on a diagonal, or a diagonal of a matrix. */
function diag<X extends ArrayInput>(x: X, options?: Options): NDArray<Kept<DTypeOfInput<X>>>;
function diag(x: unknown, options?: Options, ...surplus: unknown[]): NDArray {
  const view = numbersOf('diag', 'x', x, KINDS.numericOrBool);
  const { k = 0 } = readStrictOptions('diag', options, surplus, ['k'], MISTAKES) ?? {};
  checkInteger('diag', 'k', k);
  const rank = view.shape.length;
  if (rank !== 1 && rank !== 2)
    throw new RangeError(`diag: x must be a vector or a matrix, but has shape ${showShape(view.shape)}`);
  const source = rank === 1 ? view : diagonalOf(view, k);
  const side = source.size + Math.abs(k);
  const shape = checkShape('diag', 'the shape of the result', rank === 1 ? [side, side] : source.shape);
  const out = allocate('diag', view.dtype === 'generic' ? 'float64' : view.dtype, shape);
  copyInto(rank === 1 ? diagonalOf(out, k) : out, source);
  return wrap(out);
}

export { diag as default, diag };
