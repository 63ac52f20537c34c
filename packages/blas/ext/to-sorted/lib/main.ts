import { rangeError } from '@numlet/base-check';
import { floatOf } from '@numlet/base-input';
import {
  allocateRaw,
  checkDType,
  createData,
  type DType,
  isNDArrayLike,
  type RealDType,
  sameShape,
  showShape,
  type View,
  wrap,
} from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  arrayOfKinds,
  type DTypeOfInput,
  eachValue,
  isInteger,
  KINDS,
  outputOf,
  valuesIn,
} from '@numlet/base-operands';
import {
  copyToSort,
  isArray,
  isOptions,
  isUntyped,
  keysOf,
  type Like,
  type Ordered,
  type Sorting,
  type SortOrder,
  sortingOf,
  sortView,
} from '@numlet/base-order';
import type { DimsOptions } from '@numlet/base-traverse';

interface Options<D extends DType = DType> extends DimsOptions {
  /** The dtype of the result. The default is that of `x`. */
  dtype?: D;
}

type Sortable = RealDType | 'generic';

/** An integer array would wrap a value that is out of its range, and take NaN for 0. */
function checkRange(out: View, x: View): void {
  if (!isInteger(out.dtype) || out.dtype === 'uint8c' || out.dtype === x.dtype || x.size === 0) return;
  const cell = createData(out.dtype, 1);
  eachValue(x, (given) => {
    const value = floatOf(given);
    cell[0] = value;
    if (cell[0] !== Math.trunc(value))
      throw rangeError('toSorted', 'each element of x', `in the range of ${out.dtype}`, value);
  });
}

function fill(out: View, x: View, sorting: Sorting, isShared: boolean): void {
  // The copy must not turn an element into NaN, nor change the caller's array before one is refused.
  if (isShared || !isUntyped(out)) keysOf('toSorted', 'x', x, out.dtype === 'generic');
  checkRange(out, x);
  copyToSort(out, x);
  sortView('toSorted', out, sorting);
}

/** A copy that is sorted along `dims`, by default all. */
export function toSorted<X extends ArrayInput, D extends Sortable = Extract<DTypeOfInput<X>, Sortable>>(
  x: Ordered<X>,
  options?: Options<D>,
): Like<X, NoInfer<D>>;
export function toSorted<X extends ArrayInput, D extends Sortable = Extract<DTypeOfInput<X>, Sortable>>(
  x: Ordered<X>,
  sortOrder: SortOrder,
  options?: Options<D>,
): Like<X, NoInfer<D>>;
export function toSorted(x: unknown, second?: unknown, third?: Options): unknown {
  const view = valuesIn('toSorted', arrayOfKinds('toSorted', 'x', x, KINDS.real));
  const [order, options] = isOptions(second) && third === undefined ? [undefined, second as Options] : [second, third];
  const sorting = sortingOf('toSorted', view, order, options);
  const dtype = options?.dtype === undefined ? view.dtype : checkDType('toSorted', 'dtype', options.dtype, KINDS.real);
  const out = allocateRaw('toSorted', dtype, view.shape, view.order);
  fill(out, view, sorting, false);
  return isNDArrayLike(x) || view.shape.length > 1 ? wrap(out) : out.data;
}

/** Copies `x` to `out`, which has its shape, and sorts and returns that. */
export function assign<X extends ArrayInput, Out extends ArrayOutput>(
  x: Ordered<X>,
  out: Ordered<Out>,
  options?: DimsOptions,
): Out;
export function assign<X extends ArrayInput, Out extends ArrayOutput>(
  x: Ordered<X>,
  sortOrder: SortOrder,
  out: Ordered<Out>,
  options?: DimsOptions,
): Out;
export function assign(x: unknown, ...rest: unknown[]): unknown {
  const view = valuesIn('toSorted', arrayOfKinds('toSorted', 'x', x, KINDS.real));
  const [order, out, options] = isArray(rest[1]) ? rest : [undefined, ...rest];
  const target = outputOf('toSorted', 'out', out);
  checkDType('toSorted', 'the dtype of out', target.dtype, KINDS.real);
  if (!sameShape(target.shape, view.shape))
    throw new RangeError(`toSorted: out must have shape ${showShape(view.shape)}, but has ${showShape(target.shape)}`);
  fill(target, view, sortingOf('toSorted', view, order, options as DimsOptions), true);
  return out;
}
