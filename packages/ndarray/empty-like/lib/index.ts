import { type DType, type NDArray, wrapWith } from '@numlet/base-ndarray';
import { type ArrayInput, allocateLike, type DTypeOfInput, type LikeOptions } from '@numlet/base-operands';

/** Makes an ndarray with the shape, dtype and order of another, to be filled by the caller. */
function emptyLike<X extends ArrayInput, D extends DType = DTypeOfInput<X>>(
  x: X,
  options?: LikeOptions<D>,
): NDArray<NoInfer<D>> {
  return wrapWith('emptyLike', allocateLike('emptyLike', x, options), options);
}

export { emptyLike as default, emptyLike };
