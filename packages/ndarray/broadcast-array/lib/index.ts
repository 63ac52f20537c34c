import { checkShape, type NDArray, type Shape, View, wrapWith } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';
import { broadcastTo } from '@numlet/base-traverse';

/** A read-only view that repeats an ndarray to fill a shape, by NumPy's rule. */
function broadcastArray<X extends ArrayInput>(x: X, shape: Shape): NDArray<DTypeOfInput<X>> {
  const view = broadcastTo(
    'broadcastArray',
    'x',
    arrayOf('broadcastArray', 'x', x),
    checkShape('broadcastArray', 'shape', shape),
  );
  // With nothing to repeat that is x's own view, which must not become read-only.
  return wrapWith('broadcastArray', new View(view, view.shape, view.strides, view.offset), { readonly: true });
}

export { broadcastArray as default, broadcastArray };
