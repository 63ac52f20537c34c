import { checkFunction, checkOptions } from '@numlet/base-check';
import {
  allocate,
  checkDType,
  type DType,
  type DTypeOf,
  type NDArray,
  type NDArrayLike,
  type ScalarLike,
  type ScalarOf,
  viewOf,
  wrap,
} from '@numlet/base-ndarray';
import { type Visitor, visit } from '@numlet/base-traverse';

type Callback<X, D extends DType, This> = (
  this: This,
  value: ScalarOf<DTypeOf<X>>,
  subscripts: number[],
  x: X,
) => ScalarLike<D>;

/** A new ndarray of what a callback returns for each element, by default of the same dtype. */
function map<X extends NDArrayLike, This = undefined>(
  x: X,
  callback: Callback<X, DTypeOf<X>, This>,
  thisArg?: This,
): NDArray<DTypeOf<X>>;
function map<X extends NDArrayLike, D extends DType = DTypeOf<X>, This = undefined>(
  x: X,
  options: { dtype?: D },
  callback: Callback<X, NoInfer<D>, This>,
  thisArg?: This,
): NDArray<NoInfer<D>>;
function map(x: NDArrayLike, ...args: unknown[]): NDArray {
  const view = viewOf('map', 'x', x);
  const options = (args.length > 1 && typeof args[0] !== 'function' ? args.shift() : undefined) as
    | { dtype?: DType }
    | undefined;
  checkOptions('map', options);
  checkFunction('map', 'callback', args[0]);
  const out = allocate('map', checkDType('map', 'dtype', options?.dtype ?? view.dtype), view.shape, view.order);
  visit(out, view, args[0] as Visitor, args[1], x);
  return wrap(out);
}

export { map as default, map };
