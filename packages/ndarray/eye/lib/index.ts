import { checkInteger, rangeError } from '@numlet/base-check';
import { type Mistakes, readOptions, scalarOf } from '@numlet/base-input';
import {
  type ArrayOptions,
  allocateFrom,
  checkShape,
  type DType,
  type NDArray,
  type Shape,
  wrapWith,
  write,
} from '@numlet/base-ndarray';

export interface Options<D extends DType = DType> extends ArrayOptions<D> {
  /** Which diagonal has the ones: by default 0, the main one. Those above it are positive. */
  k?: number;
}

const MISTAKES: Mistakes = [
  [/^(m|n|rows|cols|columns|shape)$/, 'give the shape as [rows, columns]'],
  [/^(offset|diagonal)$/, 'use k'],
];

/** A new matrix with ones on a diagonal and zeros elsewhere: `n` by `n`, or of the shape `[rows, columns]`. */
function eye<D extends DType = 'float64'>(n: number | Shape, options?: Options<D>): NDArray<NoInfer<D>> {
  const shape = checkShape('eye', 'shape', typeof scalarOf(n) === 'number' ? [n, n] : n);
  if (shape.length !== 2) throw rangeError('eye', 'the length of shape', '2', shape.length);
  options = readOptions('eye', options, ['k'], MISTAKES);
  const { k = 0 } = options ?? {};
  checkInteger('eye', 'k', k);
  const out = allocateFrom('eye', shape, options);
  const [down, across] = out.strides;
  for (let i = Math.max(0, -k); i < shape[0] && i + k < shape[1]; i++) write(out, i * down + (i + k) * across, 1);
  return wrapWith('eye', out, options);
}

export { eye as default, eye };
