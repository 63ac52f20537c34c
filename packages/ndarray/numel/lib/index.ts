import { checkShape, type NDArrayLike, sizeOf } from '@numlet/base-ndarray';
import { describing, type PlainInput } from '@numlet/base-operands';

/** The number of elements in an ndarray: 1 at rank 0. */
function numel(x: Pick<NDArrayLike, 'shape'> | PlainInput): number {
  return sizeOf(checkShape('numel', 'x.shape', (describing('numel', x, 'shape') as NDArrayLike)?.shape));
}

export { numel as default, numel };
