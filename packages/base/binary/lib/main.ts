import { checkOptions, typeError } from '@numlet/base-check';
import {
  allocateComplex,
  bufferOf,
  checkDType,
  checkOrder,
  checkWritable,
  type DType,
  flatView,
  isNDArrayLike,
  type OutputOptions,
  promote,
  read,
  scalarView,
  type View,
  viewOf,
  wrap,
} from '@numlet/base-ndarray';
import { isComplexLike } from '@numlet/base-reinterpret';
import { isCollection } from '@numlet/base-strided';
import { broadcastShapes } from '@numlet/base-traverse';
import { apply, isComplex, isInteger } from './apply.js';
import type { Binary, BinarySpec } from './types.js';

function arrayOf(routine: string, name: string, x: unknown, scalars = ''): View {
  if (isNDArrayLike(x)) return viewOf(routine, name, x);
  if (isCollection(x)) return flatView(routine, name, x);
  throw typeError(routine, name, `${scalars}an array-like or an ndarray`, x);
}

/** A scalar is a fresh view of rank 0. */
function inputOf(routine: string, name: string, x: unknown): View {
  if (typeof x === 'number' || isComplexLike(x)) return scalarView(typeof x === 'number' ? 'float64' : 'complex128', x);
  const view = arrayOf(routine, name, x, 'a number, ');
  if (view.dtype === 'bool') checkDType(routine, `the dtype of ${name}`, view.dtype, 'uifcg');
  return view;
}

/** An operand's own dtype. A scalar has none, and takes the precision of the other. */
function dtypeBeside(x: View, other: View): DType {
  const single = x.fresh && (other.dtype === 'float32' || other.dtype === 'complex64');
  return single ? (isComplex(x) ? 'complex64' : 'float32') : x.dtype;
}

/** Imaginary parts are never dropped. */
const kindsFor = (x: View, y: View): string => (isComplex(x) || isComplex(y) ? 'cg' : 'uifcg');

/** Makes a function of two scalars, array-likes or ndarrays, with `.assign`, from its loops. */
export function binary<Divides extends boolean = false>(spec: BinarySpec): Binary<Divides> {
  const { name } = spec;

  function main(a: unknown, b: unknown, options?: OutputOptions): unknown {
    if (typeof a === 'number' && typeof b === 'number' && options === undefined) return spec.scalar(a, b);
    const x = inputOf(name, 'x', a);
    const y = inputOf(name, 'y', b);
    checkOptions(name, options);
    let dtype = promote(dtypeBeside(x, y), dtypeBeside(y, x));
    if (options?.dtype !== undefined) dtype = checkDType(name, 'dtype', options.dtype, kindsFor(x, y));
    else if (!spec.int32 && isInteger(dtype)) dtype = 'float64';
    // The larger array sets the order, so that most of the memory is read straight through.
    const lead = x.fresh || y.size > x.size ? y : x;
    const order = options?.order === undefined ? lead.order : checkOrder(name, options.order);
    const shape = broadcastShapes(name, x.shape, y.shape);
    const out = allocateComplex(name, dtype, shape, order);
    apply(spec, out, x, y);
    return isNDArrayLike(a) || isNDArrayLike(b) ? wrap(out) : shape.length > 0 ? bufferOf(out) : read(out, 0);
  }

  function assign(a: unknown, b: unknown, c: unknown): unknown {
    const x = inputOf(name, 'x', a);
    const y = inputOf(name, 'y', b);
    const out = checkWritable(name, 'out', arrayOf(name, 'out', c));
    if (out.dtype === 'bool' || isComplex(x) || isComplex(y))
      checkDType(name, 'the dtype of out', out.dtype, kindsFor(x, y));
    apply(spec, out, x, y);
    return c;
  }

  return Object.assign(Object.defineProperty(main, 'name', { value: name }), { assign }) as Binary<Divides>;
}
