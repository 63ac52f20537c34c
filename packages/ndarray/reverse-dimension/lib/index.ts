import { type NDArray, resolveIndex, View, wrapWith } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';

/** A read-only view in which one dimension runs backwards. A negative `dim` counts from the end. */
function reverseDimension<X extends ArrayInput>(x: X, dim: number): NDArray<DTypeOfInput<X>> {
  const view = arrayOf('reverseDimension', 'x', x);
  const { shape, strides, offset, size } = view;
  if (shape.length === 0) throw new TypeError('reverseDimension: the shape must have a dimension, but is []');
  const d = resolveIndex('reverseDimension', 'dim', dim, shape.length, 'normalize');
  const last = size > 0 ? offset + (shape[d] - 1) * strides[d] : offset;
  return wrapWith('reverseDimension', new View(view, shape, strides.with(d, 0 - strides[d]), last), { readonly: true });
}

export { reverseDimension as default, reverseDimension };
