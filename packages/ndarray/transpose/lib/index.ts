import { rangeError } from '@numlet/base-check';
import { type DTypeOf, type NDArray, type NDArrayLike, View, viewOf, wrapWith } from '@numlet/base-ndarray';

const swapped = (list: readonly number[]): number[] => [...list.slice(0, -2), ...list.slice(-2).reverse()];

/** A read-only view with the last two dimensions exchanged. */
function transpose<X extends NDArrayLike>(x: X): NDArray<DTypeOf<X>> {
  const view = viewOf('transpose', 'x', x);
  if (view.shape.length < 2) throw rangeError('transpose', 'the rank of x', 'at least 2', view.shape.length);
  return wrapWith('transpose', new View(view, swapped(view.shape), swapped(view.strides), view.offset), {
    readonly: true,
  });
}

export { transpose as default, transpose };
