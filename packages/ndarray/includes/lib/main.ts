import { typeError } from '@numlet/base-check';
import {
  allocateBool,
  allocateRaw,
  canCast,
  type DTypeOf,
  dtypeOfScalar,
  isComplexDType,
  isNDArrayLike,
  type NDArray,
  type NDArrayLike,
  type ScalarLike,
  scalarView,
  type View,
  viewOf,
} from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  isInteger,
  type PlainInput,
  plainIfScalar,
  type Reduced,
  valuesOf,
} from '@numlet/base-operands';
import {
  broadcastTo,
  copyInto,
  type DimsOptions,
  operand,
  perLane,
  type ReduceOptions,
  type Reduction,
  reduce,
  reduceInto,
  search,
} from '@numlet/base-traverse';
import { searchComplex, searchFloats } from './loops.js';
import { searchReal as searchGeneric } from './real.js';

type Sought<X> = ScalarLike<DTypeOf<X>> | NDArrayLike;

/** The value as an array that compares exactly with x's elements. */
function soughtOf(x: View, value: unknown): View {
  const { dtype } = x;
  if (isNDArrayLike(value)) {
    const view = viewOf('includes', 'value', value);
    if (!canCast(view.dtype, dtype, 'mostly-safe')) {
      throw typeError('includes', 'the dtype of value', `one that casts safely to ${dtype}`, view.dtype);
    }
    if (dtype !== 'complex64') return view;
    const rounded = allocateRaw('includes', dtype, view.shape);
    copyInto(rounded, view);
    return rounded;
  }
  // Integers are compared as float64, so a fraction or a number out of their range matches none.
  if (typeof value === 'number' && (dtype === 'float64' || isInteger(dtype))) return scalarView('float64', value);
  if (!canCast(dtypeOfScalar(value), dtype, 'mostly-safe'))
    throw typeError('includes', 'value', `comparable with ${dtype}`, value);
  return scalarView(dtype, value);
}

function reduceLanes(out: View, x: View, dims: number, value: unknown): void {
  const values = broadcastTo('includes', 'value', soughtOf(x, value), out.shape);
  if (x.dtype === 'generic') {
    search(dims, out, false, searchGeneric, operand(x, 'generic'), perLane(values, 'generic'));
  } else if (isComplexDType(x.dtype)) {
    search(dims, out, false, searchComplex, operand(x, 'complex128'), perLane(values, 'complex128'));
  } else {
    const storage = x.dtype === 'float32' ? 'float32' : 'float64';
    search(dims, out, false, searchFloats, operand(x, storage), perLane(values, storage));
  }
}

/** Whether `x` holds a value along `dims`, by default all. An ndarray of values gives one to each lane. */
export function includes<X extends NDArrayLike>(x: X, value: Sought<X>, options?: ReduceOptions): NDArray<'bool'>;
export function includes<X extends PlainInput, const Options extends ReduceOptions = object>(
  x: X,
  value: Sought<X>,
  options?: Options,
): Reduced<X, Options, 'bool'>;
export function includes(x: unknown, value: unknown, options?: ReduceOptions): unknown {
  const find: Reduction = (out, view, dims) => reduceLanes(out, view, dims, value);
  return plainIfScalar(x, reduce('includes', valuesOf('includes', 'x', x), 'bool', options, find, allocateBool));
}

/** Writes the answers to `out`, which has the shape of `x` without `dims`, and returns it. */
export function assign<X extends ArrayInput, Out extends ArrayOutput>(
  x: X,
  value: Sought<X>,
  out: Out,
  options?: DimsOptions,
): Out {
  return reduceInto('includes', valuesOf('includes', 'x', x), out, options, (y, view, dims) =>
    reduceLanes(y, view, dims, value),
  );
}
