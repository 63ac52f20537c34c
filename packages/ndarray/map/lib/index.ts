import { checkFunction } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import {
  allocate,
  checkDType,
  type DType,
  type NDArray,
  type ScalarLike,
  type ScalarOf,
  wrap,
} from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';
import { type Visitor, visit } from '@numlet/base-traverse';

type Callback<X, D extends DType, This> = (
  this: This,
  value: ScalarOf<DTypeOfInput<X>>,
  subscripts: number[],
  x: X,
) => ScalarLike<D>;

/** A new ndarray of what a callback returns for each element, by default of the same dtype. */
function map<X extends ArrayInput, This = undefined>(
  x: X,
  callback: Callback<X, DTypeOfInput<X>, This>,
  thisArg?: This,
): NDArray<DTypeOfInput<X>>;
function map<X extends ArrayInput, D extends DType = DTypeOfInput<X>, This = undefined>(
  x: X,
  options: { dtype?: D },
  callback: Callback<X, NoInfer<D>, This>,
  thisArg?: This,
): NDArray<NoInfer<D>>;
function map(x: ArrayInput, ...args: unknown[]): NDArray {
  const view = arrayOf('map', 'x', x);
  const options = (args.length > 1 && typeof args[0] !== 'function' ? args.shift() : undefined) as
    | { dtype?: DType }
    | undefined;
  readOptions('map', options, ['dtype']);
  checkFunction('map', 'callback', args[0]);
  const out = allocate('map', checkDType('map', 'dtype', options?.dtype ?? view.dtype), view.shape, view.order);
  visit(out, view, args[0] as Visitor, args[1], x);
  return wrap(out);
}

export { map as default, map };
