import { type Accelerated, accelerated } from '@numlet/base-native';
import { checkDType } from '@numlet/base-ndarray';
import { type ArrayOutput, KINDS, outputOf } from '@numlet/base-operands';
import { addon, isOptions, type Ordered, type SortOrder, sortingOf, sortView } from '@numlet/base-order';
import type { DimsOptions } from '@numlet/base-traverse';

function sort<X extends ArrayOutput>(x: Ordered<X>, options?: DimsOptions): X;
function sort<X extends ArrayOutput>(x: Ordered<X>, sortOrder: SortOrder, options?: DimsOptions): X;
function sort(x: unknown, second?: unknown, third?: DimsOptions): unknown {
  const view = outputOf('sort', 'x', x);
  checkDType('sort', 'the dtype of x', view.dtype, KINDS.real);
  const [order, options] =
    isOptions(second) && third === undefined ? [undefined, second as DimsOptions] : [second, third];
  sortView('sort', view, sortingOf('sort', view, order, options));
  return x;
}

/** Sorts in place along `dims`, by default all, and returns `x`. */
const routine: typeof sort & Accelerated = /* @__PURE__ */ accelerated(sort, {}, addon);

export { routine as default, routine as sort };
