import { checkIntegers, checkOrder, checkShape, type NDArrayLike, stridesOf } from '@numlet/base-ndarray';

/** A copy of an ndarray's strides. */
function strides(x: Pick<NDArrayLike, 'shape'> & Partial<Pick<NDArrayLike, 'strides' | 'order'>>): number[] {
  const stated = x?.strides;
  if (stated !== undefined) return checkIntegers('strides', 'x.strides', stated);
  const shape = checkShape('strides', 'x.shape', x?.shape);
  return shape.length === 0 ? [0] : stridesOf(shape, checkOrder('strides', x.order ?? 'row-major', 'x.order'));
}

export { strides as default, strides };
