import { checkOptions, typeError } from '@numlet/base-check';
import {
  type ArrayOptions,
  allocateFrom,
  type ComplexDType,
  checkDType,
  checkWritable,
  type DType,
  type DTypeOf,
  dtypeOfScalar,
  type FloatDType,
  isComplexDType,
  isNDArrayLike,
  kindOf,
  type NDArray,
  type NDArrayLike,
  promote,
  type Shape,
  scalarView,
  type View,
  viewOf,
  wrapWith,
} from '@numlet/base-ndarray';
import type { ComplexLike } from '@numlet/base-reinterpret';
import { broadcastTo, type DimsOptions, dimsOrLast, keptShape } from '@numlet/base-traverse';
import { fill } from './fill.js';

type Bound = number | ComplexLike | NDArrayLike;
type Rest<Options> = [options?: Options] | [endpoint: boolean | NDArrayLike, options?: Options];
type Result = FloatDType | ComplexDType | 'generic';

type Own<T> = T extends number
  ? 'float64'
  : T extends NDArrayLike
    ? DTypeOf<T>
    : T extends { byteLength: 8 }
      ? 'complex64'
      : 'complex128';
type Narrow = 'int8' | 'int16' | 'uint8' | 'uint8c' | 'uint16' | 'float32' | 'complex64';
type Promoted<A extends DType> = DType extends A
  ? Result
  : 'generic' extends A
    ? 'generic'
    : [Extract<A, ComplexDType>] extends [never]
      ? [A] extends [Narrow]
        ? 'float32' extends A
          ? 'float32'
          : 'float64'
        : 'float64'
      : [A] extends [Narrow]
        ? 'complex64'
        : 'complex128';

interface Interval {
  from: View;
  to: View;
  endpoint: View;
  options?: ArrayOptions & DimsOptions;
  complex: boolean;
}

function argument(name: string, value: unknown, kinds: string, needed: string): View {
  if (isNDArrayLike(value)) {
    const view = viewOf('linspace', name, value);
    checkDType('linspace', `the dtype of ${name}`, view.dtype, `${kinds}g`);
    return view;
  }
  const dtype = dtypeOfScalar(value);
  if (!kinds.includes(kindOf(dtype))) throw typeError('linspace', name, `${needed} or an ndarray`, value);
  return scalarView(dtype, value);
}

function intervalOf(start: unknown, stop: unknown, rest: unknown[]): Interval {
  const from = argument('start', start, 'uifc', 'a number');
  const to = argument('stop', stop, 'uifc', 'a number');
  const given = rest.length > 1 || typeof rest[0] === 'boolean' || isNDArrayLike(rest[0]);
  const endpoint = argument('endpoint', given ? rest.shift() : true, 'b', 'a boolean');
  checkOptions('linspace', rest[0]);
  return {
    from,
    to,
    endpoint,
    options: rest[0] as Interval['options'],
    complex: isComplexDType(from.dtype) || isComplexDType(to.dtype),
  };
}

function run(out: View, { from, to, endpoint, options, complex }: Interval): void {
  const dims = dimsOrLast('linspace', options, out.shape.length);
  const shape = keptShape(out.shape, dims);
  const spread = (name: string, view: View): View => broadcastTo('linspace', name, view, shape);
  fill(
    out,
    dims,
    spread('start', from),
    spread('stop', to),
    spread('endpoint', endpoint),
    complex || isComplexDType(out.dtype),
  );
}

export function linspace<A extends Bound, B extends Bound, D extends Result = Promoted<Own<A> | Own<B>>>(
  shape: Shape | number,
  start: A,
  stop: B,
  ...rest: Rest<ArrayOptions<D> & DimsOptions>
): NDArray<NoInfer<D>> {
  const interval = intervalOf(start, stop, rest);
  const { from, to, endpoint, options, complex } = interval;
  const common = promote(from.dtype, to.dtype);
  // A scalar's view is fresh, and has no say in the order.
  const orders = [from, to, endpoint].filter((view) => !view.fresh).map((view) => view.order);
  const order = orders.length > 0 && !orders.includes('row-major') ? 'column-major' : 'row-major';
  const layout = {
    dtype: options?.dtype ?? (common.includes('int') ? 'float64' : common),
    order: options?.order ?? order,
  } as const;
  const out = allocateFrom('linspace', shape, layout, complex ? 'cg' : 'fcg');
  run(out, interval);
  return wrapWith('linspace', out, options);
}

/** Fills `out` in the same way, and returns it. */
export function assign<Out extends NDArrayLike>(out: Out, start: Bound, stop: Bound, ...rest: Rest<DimsOptions>): Out {
  const view = checkWritable('linspace', 'out', viewOf('linspace', 'out', out));
  const interval = intervalOf(start, stop, rest);
  checkDType('linspace', 'the dtype of out', view.dtype, interval.complex ? 'cg' : 'fcg');
  run(view, interval);
  return out;
}
