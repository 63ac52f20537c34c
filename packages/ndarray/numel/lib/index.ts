import { checkShape, type NDArrayLike, sizeOf } from '@numlet/base-ndarray';

/** The number of elements in an ndarray: 1 at rank 0. */
function numel(x: Pick<NDArrayLike, 'shape'>): number {
  return sizeOf(checkShape('numel', 'x.shape', x?.shape));
}

export { numel as default, numel };
