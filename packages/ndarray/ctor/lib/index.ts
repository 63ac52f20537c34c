import {
  createView,
  type DataLike,
  type DType,
  type IndexOptions,
  type NDArray,
  type Order,
  type Shape,
  shareInstances,
  wrapWith,
} from '@numlet/base-ndarray';

type Layout = [shape: Shape, strides: ArrayLike<number>, offset: number, order: Order, options?: IndexOptions];

interface Constructor {
  <D extends DType>(dtype: D, buffer: DataLike<NoInfer<D>>, ...layout: Layout): NDArray<D>;
  new <D extends DType>(dtype: D, buffer: DataLike<NoInfer<D>>, ...layout: Layout): NDArray<D>;
  readonly prototype: NDArray;
}

/** An ndarray over a buffer, which it shares. Call it with or without `new`. */
const ndarray = /* @__PURE__ */ shareInstances(function ndarray(
  dtype: DType,
  buffer: DataLike<DType>,
  ...[shape, strides, offset, order, options]: Layout
): NDArray {
  return wrapWith('ndarray', createView('ndarray', 'the array', dtype, buffer, shape, strides, offset, order), options);
}) as Constructor;

export type { DType, NDArray, NDArrayLike } from '@numlet/base-ndarray';

export { ndarray as default, ndarray };
