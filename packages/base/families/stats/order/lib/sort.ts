// What sort and toSorted share.
import { checkChoice, rangeError, typeError } from '@numlet/base-check';
import type { Mistakes } from '@numlet/base-input';
import { allocateRaw, isNDArrayLike, type View } from '@numlet/base-ndarray';
import { dimSetOf, KINDS, moreOptions, numbersOf, readDimsOptions } from '@numlet/base-operands';
import { isCollection } from '@numlet/base-strided';
import { broadcastTo, copyInto, type DimsOptions, keptShape } from '@numlet/base-traverse';
import { addon } from './addon.js';
import { argsortLanes } from './argsort-lanes.js';
import { keysOf } from './keys.js';
import { type Operand, overLanes, planOf, reduced, whole } from './lanes.js';
import { sortLanes } from './sort-lanes.js';
import type { Lanes } from './types.js';

/** The checked arguments of a sort. */
export interface Sorting {
  readonly dims: number;
  /** Its sign counts. A view has one for each lane. */
  readonly order: number | View;
}

const WORDS = ['asc', 'ascending', 'desc', 'descending'];
const MISTAKES: Mistakes = [
  [/^((sort)?order|direction|(a|de)sc(ending)?|(in|de)creasing|reversed?)$/, 'give the order as the second argument'],
  [/^(key|by|cmp|compare|comparator|naposition)$/, 'the elements are compared as they are, with NaN as the greatest'],
];

const OPTIONS = /* @__PURE__ */ moreOptions([], MISTAKES);

export function isArray(value: unknown): boolean {
  return typeof value === 'object' && (isNDArrayLike(value) || isCollection(value));
}

/** Whether the argument after `x` is the options, with no order before them. */
export function isOptions(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !isArray(value);
}

function orderOf(routine: string, order: unknown, x: View, dims: number): number | View {
  if (typeof order === 'string') {
    checkChoice(routine, 'sortOrder', order, WORDS);
    return order[0] === 'a' ? 1 : -1;
  }
  if (typeof order === 'number') {
    if (Number.isNaN(order)) throw rangeError(routine, 'sortOrder', 'positive, negative or zero', order);
    return order;
  }
  if (!isArray(order)) throw typeError(routine, 'sortOrder', "a number, 'asc', 'desc' or an array of numbers", order);
  const given = numbersOf(routine, 'sortOrder', order, KINDS.real);
  // A copy, as the sort may write where it lies.
  const orders = allocateRaw(routine, 'float64', given.shape);
  copyInto(orders, given);
  if ((orders.data as Float64Array).includes(NaN))
    throw rangeError(routine, 'each of sortOrder', 'positive, negative or zero', NaN);
  return broadcastTo(routine, 'sortOrder', orders, keptShape(x.shape, dims));
}

export function sortingOf(routine: string, x: View, order: unknown, options: DimsOptions | undefined): Sorting {
  const dims = dimSetOf(routine, readDimsOptions(routine, options, OPTIONS), x.shape.length);
  return { dims, order: order === undefined ? 1 : orderOf(routine, order, x, dims) };
}

/** Moves elements of any type to where a sort of their keys would put them. */
function sortByKeys(M: number, N: number, decreasing: boolean, x: Lanes<unknown[]>, keys: Lanes): void {
  const positions = new Float64Array(M * N);
  const lane: unknown[] = [];
  argsortLanes(M, N, keys, positions);
  for (let i = 0, first = x.offset; i < M; i++, first += x.stride1) {
    for (let j = 0; j < N; j++) lane[j] = x.data[first + positions[i * N + j] * x.stride2];
    for (let j = 0; j < N; j++) x.data[first + j * x.stride2] = lane[decreasing ? N - 1 - j : j];
  }
}

function sortGroup(M: number, N: number, order: number, [x, keys]: Lanes[]): void {
  if (order === 0) return;
  if (keys) sortByKeys(M, N, order < 0, x as unknown as Lanes<unknown[]>, keys);
  else sortLanes(M, N, order < 0, x);
}

/** From this size, a copy gains from the addon's threads and huge pages. */
const LONG_COPY = 2 ** 17;

function isRowMajorRun({ data, shape, strides }: View): boolean {
  let step = 1;
  for (let d = shape.length - 1; d >= 0; step *= shape[d--]) if (strides[d] !== step) return false;
  return data instanceof Float64Array;
}

/** Copies x to an `out` of the same shape. */
export function copyToSort(out: View, x: View): void {
  const isRun = x.size >= LONG_COPY && [x, out].every((view) => view.dtype === 'float64' && isRowMajorRun(view));
  const [from, to] = [x.data as Float64Array, out.data as Float64Array];
  if (!(isRun && addon.pick(x.size)?.copy?.(x.size, from, 1, x.offset, to, 1, out.offset))) copyInto(out, x);
}

/** Sorts a view in place. */
export function sortView(routine: string, x: View, { dims, order }: Sorting): void {
  const keys = keysOf(routine, 'x', x, true);
  if (x.size === 0) return;
  const plan = planOf(x, dims, true);
  const operands: Operand[] = [{ view: whole(x, plan), access: 'update', storage: keys === x ? undefined : 'generic' }];
  if (keys !== x) operands.push({ view: whole(keys, plan), access: 'read' });
  if (typeof order !== 'number') operands.push({ view: reduced(order, plan), access: 'read' });
  overLanes(routine, plan.across.length, operands, (M, N, lanes) => {
    if (typeof order === 'number') return sortGroup(M, N, order, lanes);
    const { data, stride1, offset } = lanes[lanes.length - 1];
    for (let i = 0; i < M; i++) {
      const lane = lanes.slice(0, -1).map((all) => ({ ...all, offset: all.offset + i * all.stride1 }));
      sortGroup(1, N, data[offset + i * stride1], lane);
    }
  });
}
