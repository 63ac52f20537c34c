import { checkIntegers, checkShape, type NDArrayLike } from '@numlet/base-ndarray';
import { startOf } from '@numlet/base-strided';

/** The index of an ndarray's first element in its buffer. */
function offset(x: Pick<NDArrayLike, 'shape'> & Partial<Pick<NDArrayLike, 'strides' | 'offset'>>): number {
  const stated = x?.offset;
  if (typeof stated === 'number') return stated;
  const shape = checkShape('offset', 'x.shape', x?.shape);
  const strides = checkIntegers('offset', 'x.strides', x.strides ?? []);
  return shape.reduce((sum, length, d) => sum + startOf(Math.max(length, 1), strides[d] ?? 0), 0);
}

export { offset as default, offset };
