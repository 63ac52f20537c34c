import { readOptions, scalarOf } from '@numlet/base-input';
import {
  allocate,
  checkIntegers,
  checkOrder,
  checkShape,
  type NDArray,
  type Order,
  type Shape,
  showShape,
  sizeOf,
  stridesOf,
  View,
  wrap,
} from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';
import { copyInto } from '@numlet/base-traverse';

function resolveShape(given: Shape | number, size: number): number[] {
  const lengths = checkIntegers('reshape', 'shape', typeof scalarOf(given) === 'number' ? [given] : given);
  const free = lengths.indexOf(-1);
  if (free !== lengths.lastIndexOf(-1))
    throw new RangeError(`reshape: shape ${showShape(lengths)} has more than one -1`);
  const shape = checkShape('reshape', 'shape', free < 0 ? lengths : lengths.with(free, 1));
  if (free >= 0) shape[free] = Math.floor(size / sizeOf(shape));
  if (sizeOf(shape) !== size)
    throw new RangeError(`reshape: the ${size} elements of x do not form the shape ${showShape(lengths)}`);
  return shape;
}

/** The strides that give a view the new shape, if there are any. Each new dimension must lie within one even run. */
function restride(view: View, shape: readonly number[], order: Order): number[] | undefined {
  const fastestFirst = (list: readonly number[]): number[] => {
    const dims = [...list.keys()];
    return order === 'row-major' ? dims.reverse() : dims;
  };
  const old = fastestFirst(view.shape).filter((d) => view.shape[d] > 1);
  const strides = [...shape];
  let left = 1;
  let stride = 1;
  for (const d of fastestFirst(shape)) {
    while (left % shape[d] !== 0) {
      const next = old.shift() as number;
      if (left === 1) stride = view.strides[next];
      else if (view.strides[next] !== stride * left) return;
      left *= view.shape[next];
    }
    strides[d] = stride;
    stride *= shape[d];
    left /= shape[d];
  }
  return strides;
}

/**
 * The same elements in another shape, in which one length may be -1: a view where the strides allow, else a copy.
 * The elements are read and placed in `order`, by default row-major.
 */
function reshape<X extends ArrayInput>(
  x: X,
  shape: Shape | number,
  options?: { order?: Order },
): NDArray<DTypeOfInput<X>> {
  let view = arrayOf('reshape', 'x', x);
  const { readonly } = view;
  const lengths = resolveShape(shape, view.size);
  readOptions('reshape', options, ['order']);
  const order = checkOrder('reshape', options?.order ?? 'row-major');
  const strides = view.size > 0 ? restride(view, lengths, order) : stridesOf(lengths, order);
  if (!strides) {
    const copy = allocate('reshape', view.dtype, view.shape, order);
    copyInto(copy, view);
    view = copy;
  }
  return wrap(new View({ ...view, order, readonly }, lengths, strides ?? stridesOf(lengths, order), view.offset));
}

export { reshape as default, reshape };
