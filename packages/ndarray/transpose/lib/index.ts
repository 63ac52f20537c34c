import { rangeError } from '@numlet/base-check';
import { type NDArray, View, wrapWith } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';

const swapped = (list: readonly number[]): number[] => [...list.slice(0, -2), ...list.slice(-2).reverse()];

/** A read-only view with the last two dimensions exchanged. */
function transpose<X extends ArrayInput>(x: X): NDArray<DTypeOfInput<X>> {
  const view = arrayOf('transpose', 'x', x);
  if (view.shape.length < 2) throw rangeError('transpose', 'the rank of x', 'at least 2', view.shape.length);
  return wrapWith('transpose', new View(view, swapped(view.shape), swapped(view.strides), view.offset), {
    readonly: true,
  });
}

export { transpose as default, transpose };
