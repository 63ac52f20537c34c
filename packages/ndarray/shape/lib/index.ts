import { checkShape, type NDArrayLike } from '@numlet/base-ndarray';
import { describing, type PlainInput } from '@numlet/base-operands';

/** A copy of an ndarray's shape. */
function shape(x: Pick<NDArrayLike, 'shape'> | PlainInput): number[] {
  return checkShape('shape', 'x.shape', (describing('shape', x, 'shape') as NDArrayLike)?.shape);
}

export { shape as default, shape };
