import { type ArrayOptions, allocateFrom, type DType, type NDArray, type Shape, wrapWith } from '@numlet/base-ndarray';

/** A new ndarray of any dtype, to be filled by the caller. */
function empty<D extends DType = 'float64'>(shape: Shape | number, options?: ArrayOptions<D>): NDArray<NoInfer<D>> {
  return wrapWith('empty', allocateFrom('empty', shape, options), options);
}

export { empty as default, empty };
