import { rangeError } from '@numlet/base-check';
import { checkIntegers, type NDArray, resolveIndex, showShape, View, wrapWith } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';

/** For each dimension of the result, the one of x that it is. */
function permutationOf(rank: number, given: unknown): number[] {
  // `map` passes an index here.
  const axes =
    typeof given === 'object' && given !== null && !('length' in given) ? (given as { axes?: unknown }).axes : given;
  if (typeof axes !== 'object' || axes === null) {
    if (rank < 2) throw rangeError('transpose', 'the rank of x', 'at least 2', rank);
    return [...Array(rank - 2).keys(), rank - 1, rank - 2];
  }
  const listed = checkIntegers('transpose', 'axes', axes);
  const dims = listed.map((d) => resolveIndex('transpose', 'each of axes', d, rank, 'normalize'));
  if (dims.length !== rank || new Set(dims).size !== rank)
    throw new RangeError(`transpose: axes must name each of the ${rank} dimensions once, but is ${showShape(listed)}`);
  return dims;
}

/** A read-only view with the dimensions in the order of `axes`; by default, with the last two exchanged. */
function transpose<X extends ArrayInput>(x: X, axes: ArrayLike<number>): NDArray<DTypeOfInput<X>>;
function transpose<X extends ArrayInput>(x: X): NDArray<DTypeOfInput<X>>;
function transpose(x: unknown, axes?: unknown): NDArray {
  const view = arrayOf('transpose', 'x', x);
  const dims = permutationOf(view.shape.length, axes);
  const [shape, strides] = [view.shape, view.strides].map((list) => dims.map((d) => list[d]));
  return wrapWith('transpose', new View(view, shape, strides, view.offset), { readonly: true });
}

export { transpose as default, transpose };
