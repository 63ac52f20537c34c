import { typeError } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import {
  type ArrayOptions,
  allocateFrom,
  type ComplexDType,
  checkDType,
  type DType,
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
  wrapWith,
} from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  type DTypeOfInput,
  isInteger,
  KINDS,
  numbersOf,
  outputOf,
} from '@numlet/base-operands';
import type { ComplexLike } from '@numlet/base-reinterpret';
import { isCollection } from '@numlet/base-strided';
import { broadcastTo, type DimsOptions, dimsOrLast, keptShape } from '@numlet/base-traverse';
import { fill } from './fill.js';

type Bound = number | ComplexLike | ArrayInput;
type Rest<Options> = [options?: Options] | [endpoint: boolean | NDArrayLike, options?: Options];
type Result = FloatDType | ComplexDType | 'generic';

type Own<T> = T extends number
  ? 'float64'
  : T extends ArrayInput
    ? DTypeOfInput<T>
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
  if (isNDArrayLike(value) || isCollection(value)) return numbersOf('linspace', name, value, kinds);
  const dtype = dtypeOfScalar(value);
  if (dtype === 'generic' || !kinds.includes(kindOf(dtype)))
    throw typeError('linspace', name, `${needed} or an ndarray`, value);
  return scalarView(dtype, value);
}

function intervalOf(start: unknown, stop: unknown, rest: unknown[]): Interval {
  const from = argument('start', start, KINDS.numeric, 'a number');
  const to = argument('stop', stop, KINDS.numeric, 'a number');
  const given = rest.length > 1 || typeof rest[0] === 'boolean' || isNDArrayLike(rest[0]);
  const endpoint = argument('endpoint', given ? rest.shift() : true, KINDS.bool, 'a boolean');
  readOptions('linspace', rest[0], ['dtype', 'order'], [[/^endpoint$/, 'pass it as the argument before the options']]);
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
  const interval = intervalOf(start, stop, [...rest]);
  const { from, to, options, complex } = interval;
  const common = promote(from.dtype, to.dtype);
  const orders = [start, stop, rest[0]].filter(isNDArrayLike).map((array) => array.order);
  const order = orders.length > 0 && !orders.includes('row-major') ? 'column-major' : 'row-major';
  const layout = {
    dtype: options?.dtype ?? (isInteger(common) ? 'float64' : common),
    order: options?.order ?? order,
  } as const;
  const out = allocateFrom('linspace', shape, layout, complex ? KINDS.complex : KINDS.floatOrComplex);
  run(out, interval);
  return wrapWith('linspace', out, options);
}

/** Fills `out` in the same way, and returns it. */
export function assign<Out extends ArrayOutput>(out: Out, start: Bound, stop: Bound, ...rest: Rest<DimsOptions>): Out {
  const view = outputOf('linspace', 'out', out);
  const interval = intervalOf(start, stop, rest);
  checkDType('linspace', 'the dtype of out', view.dtype, interval.complex ? KINDS.complex : KINDS.floatOrComplex);
  run(view, interval);
  return out;
}
