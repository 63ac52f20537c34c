import { type DType, type NDArray, wrapWith } from '@numlet/base-ndarray';
import { type ArrayInput, allocateLike, type DTypeOfInput, type LikeOptions } from '@numlet/base-operands';

/** Makes an ndarray of zeros with the shape, dtype and order of another. */
function zerosLike<X extends ArrayInput, D extends Exclude<DType, 'bool'> = Exclude<DTypeOfInput<X>, 'bool'>>(
  x: X,
  options?: LikeOptions<D>,
): NDArray<NoInfer<D>> {
  return wrapWith('zerosLike', allocateLike('zerosLike', x, options, 'uifcg'), options);
}

export { zerosLike as default, zerosLike };
