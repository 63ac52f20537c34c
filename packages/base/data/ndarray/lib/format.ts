import { specialOf } from '@numlet/base-json';
import type { ComplexLike } from '@numlet/base-reinterpret';
import { isComplexDType } from './dtypes.js';
import { checkShape, MAX_PLAIN, stridesOf } from './shape.js';
import type { NDArrayJSON } from './types.js';
import { bufferOf, indexAt, read, type View } from './view.js';

/** The elements at some positions, a complex one as its two parts. */
function flatten(view: View, count: number, position: (k: number) => number): unknown[] {
  const values: unknown[] = [];
  for (let k = 0; k < count; k++) {
    const value = read(view, indexAt(view, position(k)));
    if (isComplexDType(view.dtype)) values.push((value as ComplexLike).re, (value as ComplexLike).im);
    else values.push(value);
  }
  return values;
}

/** Strides as users see them, with a zero at rank 0. */
export function publicStrides(strides: readonly number[]): number[] {
  return strides.length > 0 ? strides.slice() : [0];
}

export function toJSON(view: View): NDArrayJSON {
  const { dtype, order } = view;
  const shape = checkShape('toJSON', 'shape', view.shape, MAX_PLAIN);
  const data = flatten(view, view.size, (k) => k);
  const strides = publicStrides(stridesOf(shape, order));
  return {
    type: 'ndarray',
    dtype,
    flags: { READONLY: view.readonly },
    order,
    shape,
    strides,
    data,
    ...specialOf(data),
  };
}

export function toSource(view: View): string {
  const { dtype, size, shape, order } = view;
  const part = (count: number, from: number): string =>
    flatten(view, count, (k) => from + k)
      .map(String)
      .join(', ');
  const list = `[ ${size > 100 ? `${part(3, 0)}, ..., ${part(3, size - 3)}` : part(size, 0)} ]`;
  const data = dtype === 'generic' ? list : `new ${bufferOf(view).constructor.name}( ${list} )`;
  const spaced = (numbers: readonly number[]): string => (numbers.length > 0 ? `[ ${numbers.join(', ')} ]` : '[]');
  return `ndarray( '${dtype}', ${data}, ${spaced(shape)}, ${spaced(publicStrides(stridesOf(shape, order)))}, 0, '${order}' )`;
}
