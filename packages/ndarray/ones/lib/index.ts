import { filled } from '@numlet/base-copy';
import { type ArrayOptions, allocateFrom, type DType, type NDArray, type Shape, wrapWith } from '@numlet/base-ndarray';
import { KINDS } from '@numlet/base-operands';

/** A new ndarray of ones, by default float64 and row-major. */
function ones<D extends Exclude<DType, 'bool'> = 'float64'>(
  shape: Shape | number,
  options?: ArrayOptions<D>,
): NDArray<NoInfer<D>> {
  return wrapWith('ones', filled(allocateFrom('ones', shape, options, KINDS.numeric), 1), options);
}

export { ones as default, ones };
