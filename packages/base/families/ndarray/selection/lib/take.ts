import { typeError } from '@numlet/base-check';
import { apartFrom, bitsOf, copyOf, ELEMENTS, MAX_LENGTH, packedAs } from '@numlet/base-copy';
import { isComplexDType, resolveIndex, View } from '@numlet/base-ndarray';
import { eachValue, isInteger, KINDS, numbersOf } from '@numlet/base-operands';
import { type Block, elementwise, operand } from '@numlet/base-traverse';
import { addon } from './addon.js';
import { firstMisfit, gather as gatherOthers } from './gather.js';
import { gather as gatherFloat32 } from './generated/gather.float32.js';
import { gather as gatherFloat64 } from './generated/gather.float64.js';

type IndexDType = 'int32' | 'float64';

/** Checks a user's indices into a dimension, and gives them packed, as int32 or float64. */
export function indicesOf(routine: string, given: unknown, length: number): View {
  const view = numbersOf(routine, 'indices', typeof given === 'number' ? [given] : given, KINDS.real);
  // Booleans would be read as 0 and 1. Nested arrays have been converted already, so they are read again.
  const refuse = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(refuse);
    else if (typeof value === 'boolean' || typeof value === 'string')
      throw typeError(routine, 'each of indices', 'an integer (compress takes a mask)', value);
  };
  if (Array.isArray(given)) refuse(given);
  else if (view.dtype === 'generic') eachValue(view, refuse);
  const indices = packedAs(routine, view, isInteger(view.dtype) && view.dtype !== 'uint32' ? 'int32' : 'float64');
  const { size, offset } = indices;
  const kernels = size > 0 && length > 0 && length <= MAX_LENGTH ? addon.pick(size) : null;
  if (!kernels?.fits(ELEMENTS[indices.storage] as number, length, size, bitsOf(indices), 1, offset)) {
    const data = indices.data as Float64Array;
    const at = firstMisfit(size, data, offset, length);
    if (at < size) resolveIndex(routine, `indices[${at}]`, data[offset + at], length, 'normalize');
  }
  return typeof given === 'number' ? new View(indices, [], [], offset) : indices;
}

/** The list with entry `dim` replaced by several. */
export function replaced(list: readonly number[], dim: number, entries: readonly number[]): number[] {
  return [...list.slice(0, dim), ...entries, ...list.slice(dim + 1)];
}

/** Fills `out` with the slices of `view` at checked indices along `dim`. */
export function takeInto(routine: string, out: View, view: View, indices: View, dim: number): void {
  const source = view.storage === 'accessor' ? copyOf(routine, view) : apartFrom(routine, view, out);
  const { storage, shape, strides } = source;
  const length = shape[dim];
  const step = length > 1 ? strides[dim] : 0;
  const width = isComplexDType(storage) ? 2 : 1;
  const gather = storage === 'float64' ? gatherFloat64 : storage === 'float32' ? gatherFloat32 : gatherOthers;
  const loop = (M: number, N: number, y: Block, x: Block, at: Block<IndexDType>): void => {
    const kernels = length <= MAX_LENGTH && addon.pick(M * N);
    const to = kernels && bitsOf(y);
    const from = to && bitsOf(x);
    // biome-ignore format: the operands, side by side
    const done = from && kernels.take(
      ELEMENTS[storage] as number, ELEMENTS[at.storage] as number, M, N,
      to, y.stride1, y.stride2, y.offset,
      from, x.stride1, x.stride2, x.offset,
      bitsOf(at), at.stride1, at.stride2, at.offset,
      length, step, source.end - source.begin, from, 1, source.begin,
    );
    for (let part = 0; !done && part < width; part++) gather(M, N, y, x, at, length, step, width, part);
  };
  // Broadcast to the output's shape, the first slice and the indices make this element-wise work.
  const still = (list: readonly number[]): number[] => list.map(() => 0);
  const first = new View(source, out.shape, replaced(strides, dim, still(indices.shape)), source.offset);
  const broadcast = new View(indices, out.shape, replaced(still(shape), dim, indices.strides), indices.offset);
  elementwise(loop, operand(out, storage), operand(first, storage), operand(broadcast, indices.storage as IndexDType));
}
