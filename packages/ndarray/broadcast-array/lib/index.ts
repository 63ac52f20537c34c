import {
  checkShape,
  type DTypeOf,
  type NDArray,
  type NDArrayLike,
  type Shape,
  View,
  viewOf,
  wrapWith,
} from '@numlet/base-ndarray';
import { broadcastTo } from '@numlet/base-traverse';

/** A read-only view that repeats an ndarray to fill a shape, by NumPy's rule. */
function broadcastArray<X extends NDArrayLike>(x: X, shape: Shape): NDArray<DTypeOf<X>> {
  const view = broadcastTo(
    'broadcastArray',
    'x',
    viewOf('broadcastArray', 'x', x),
    checkShape('broadcastArray', 'shape', shape),
  );
  // With nothing to repeat that is x's own view, which must not become read-only.
  return wrapWith('broadcastArray', new View(view, view.shape, view.strides, view.offset), { readonly: true });
}

export { broadcastArray as default, broadcastArray };
