import { checkChoice, typeError } from '@numlet/base-check';
import { copyView } from '@numlet/base-copy';
import { type Mistakes, readOptions } from '@numlet/base-input';
import {
  allocate,
  checkDType,
  type DType,
  type NDArray,
  type Order,
  sizeOf,
  stridesOf,
  View,
  wrap,
} from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, checkCast, type DTypeOfInput } from '@numlet/base-operands';

export interface Options<D extends DType = DType> {
  /** How many dimensions are merged into the first. By default all. */
  depth?: number;
  /** The order in which the elements are read. 'same' is the order that `x` states, and 'any' that of its strides. */
  order?: Order | 'same' | 'any';
  dtype?: D;
}

const MISTAKES: Mistakes = [[/^(axis|axes|dims?|startdim|enddim)$/, 'use depth, or reshape']];

function orderOf(given: unknown, x: View): Order {
  checkChoice('flatten', 'order', given, ['row-major', 'column-major', 'same', 'any'] as const);
  if (given !== 'same' && given !== 'any') return given;
  const steps = x.strides.filter((_, d) => x.shape[d] > 1).map(Math.abs);
  const rises = steps.every((step, d) => d === 0 || step >= steps[d - 1]);
  const falls = steps.every((step, d) => d === 0 || step <= steps[d - 1]);
  return given === 'same' || rises === falls ? x.order : rises ? 'column-major' : 'row-major';
}

/** A copy whose leading dimensions, by default all, are merged into one. */
function flatten<X extends ArrayInput, D extends DType = DTypeOfInput<X>>(
  x: X,
  options?: Options<D>,
): NDArray<NoInfer<D>> {
  const view = arrayOf('flatten', 'x', x);
  const { shape } = view;
  options = readOptions('flatten', options, ['depth', 'order', 'dtype'], MISTAKES);
  const { depth = Infinity, order: given = 'row-major' } = options ?? {};
  if (!((Number.isInteger(depth) && depth >= 0) || depth === Infinity))
    throw typeError('flatten', 'depth', 'a non-negative integer', depth);
  const order = orderOf(given, view);
  const dtype = checkDType('flatten', 'dtype', options?.dtype ?? view.dtype);
  checkCast('flatten', 'x', x, view, dtype);
  const out = allocate('flatten', dtype, shape, order);
  copyView(out, view);
  const merged = shape.length > 0 ? [sizeOf(shape.slice(0, depth + 1)), ...shape.slice(depth + 1)] : shape;
  return wrap(new View(out, merged, stridesOf(merged, order), 0));
}

export { flatten as default, flatten };
