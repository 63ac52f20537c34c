import { checkShape, type NDArrayLike } from '@numlet/base-ndarray';

/** A copy of an ndarray's shape. */
function shape(x: Pick<NDArrayLike, 'shape'>): number[] {
  return checkShape('shape', 'x.shape', x?.shape);
}

export { shape as default, shape };
