import { type ArrayOptions, allocateFrom, type DType, type NDArray, type Shape, wrapWith } from '@numlet/base-ndarray';

/** A new ndarray of zeros, by default float64 and row-major. */
function zeros<D extends Exclude<DType, 'bool'> = 'float64'>(
  shape: Shape | number,
  options?: ArrayOptions<D>,
): NDArray<NoInfer<D>> {
  return wrapWith('zeros', allocateFrom('zeros', shape, options, 'uifcg'), options);
}

export { zeros as default, zeros };
