import { checkChoice, rangeError } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { allocateRaw, isNDArrayLike, read, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOfKinds, KINDS } from '@numlet/base-operands';
import { floatsOf, keyOf, type Like, type Ordered } from '@numlet/base-order';
import { searchAll, searchBy } from './search.js';

interface Options {
  /** Whether a value goes before the elements that equal it, which is the default, or after them. */
  side?: 'left' | 'right';
}

const NAME = 'searchsorted';
const MISTAKES: Mistakes = [
  [/^(right|left)$/, 'use side'],
  [/^(sorter|axis|dims?)$/, 'pass one sorted vector'],
];

/** A copy of the sorted elements pays once there is a value for every so many of them. */
const ELEMENTS_PER_VALUE = 64;

/** For each value, the position at which inserting it would keep `sorted` in increasing order. */
export function searchsorted<S extends ArrayInput>(
  sorted: Ordered<S>,
  value: number | bigint,
  options?: Options,
): number;
export function searchsorted<S extends ArrayInput, V extends ArrayInput>(
  sorted: Ordered<S>,
  values: Ordered<V>,
  options?: Options,
): Like<V, 'int32'>;
export function searchsorted(sorted: unknown, values: unknown, options?: Options): unknown {
  const view = arrayOfKinds(NAME, 'sorted', sorted, KINDS.real);
  const { size, offset, strides } = view;
  if (view.shape.length !== 1) throw rangeError(NAME, 'the rank of sorted', '1', view.shape.length);
  if (size >= 2 ** 31) throw rangeError(NAME, 'the length of sorted', 'below 2^31', size);
  options = readOptions(NAME, options, ['side'], MISTAKES);
  const { side = 'left' } = options ?? {};
  checkChoice(NAME, 'side', side, ['left', 'right']);
  const right = side === 'right';
  const keyAt = (i: number): number => keyOf(NAME, 'sorted', read(view, offset + i * strides[0]));
  // Checking every element would cost more than the search.
  if (size > 1 && !(keyAt(0) <= keyAt(size - 1)) && !Number.isNaN(keyAt(size - 1)))
    throw new RangeError(`${NAME}: sorted must be increasing, but runs from ${keyAt(0)} to ${keyAt(size - 1)}`);
  if (typeof values === 'number' || typeof values === 'bigint')
    return searchBy(size, keyAt, keyOf(NAME, 'values', values), right);
  const wanted = arrayOfKinds(NAME, 'values', values, KINDS.real);
  const list = floatsOf(NAME, 'values', wanted);
  const out = allocateRaw(NAME, 'int32', wanted.shape, wanted.order);
  const positions = out.data as Int32Array;
  if (size > 0 && list.length * ELEMENTS_PER_VALUE >= size)
    searchAll(floatsOf(NAME, 'sorted', view), list, right, positions);
  else for (let i = 0; i < list.length; i++) positions[i] = searchBy(size, keyAt, list[i], right);
  return isNDArrayLike(values) || wanted.shape.length > 1 ? wrap(out) : positions;
}
