import { checkOptions, typeError } from '@numlet/base-check';
import {
  allocateRaw,
  bufferOf,
  checkDType,
  checkOrder,
  checkWritable,
  dtypeOfScalar,
  flatView,
  isComplexDType,
  isNDArrayLike,
  type OutputOptions,
  read,
  scalarView,
  type View,
  viewOf,
  wrap,
} from '@numlet/base-ndarray';
import { isComplexLike } from '@numlet/base-reinterpret';
import { isCollection } from '@numlet/base-strided';
import { broadcastTo, elementwise, operand } from '@numlet/base-traverse';
import type { Results, Unary, UnarySpec } from './types.js';

/** Makes a function of a number, an array-like or an ndarray, with `.assign`, from its loops. */
export function unary<R extends Results>(spec: UnarySpec): Unary<R> {
  const { name, real, float32 = real, complex, addon, allocate = allocateRaw } = spec;
  const kinds = complex ? 'uifcg' : 'uifg';

  const floats: UnarySpec['real'] = (M, N, y, x) => {
    const kernel = addon?.pick(M * N)?.[y.storage];
    if (!kernel?.(M, N, x.data, x.stride1, x.stride2, x.offset, y.data, y.stride1, y.stride2, y.offset))
      (y.storage === 'float32' ? float32 : real)(M, N, y, x);
  };

  function apply(x: View, y: View): void {
    if (x.dtype !== 'float64') checkDType(name, 'the dtype of x', x.dtype, kinds);
    if (complex && isComplexDType(x.dtype)) {
      const result = isComplexDType(spec.dtype(x.dtype)) ? 'complex128' : 'float64';
      elementwise(complex, operand(y, result), operand(x, 'complex128'));
    } else {
      const storage = x.storage === 'float32' && y.storage === 'float32' ? 'float32' : 'float64';
      elementwise(floats, operand(y, storage), operand(x, storage));
    }
  }

  function main(x: unknown, options?: OutputOptions): unknown {
    if (typeof x === 'number') return spec.scalar(x);
    const nd = isNDArrayLike(x);
    const flat = !nd && isCollection(x);
    if (!nd && !flat && !isComplexLike(x)) throw typeError(name, 'x', 'a number, an array-like or an ndarray', x);
    const input = nd ? viewOf(name, 'x', x) : flat ? flatView(name, 'x', x) : scalarView(dtypeOfScalar(x), x);
    checkOptions(name, options);
    let dtype = spec.dtype(input.dtype);
    if (options?.dtype !== undefined)
      dtype = checkDType(name, 'dtype', options.dtype, isComplexDType(dtype) ? 'cg' : 'uifg');
    const out = allocate(
      name,
      dtype,
      input.shape,
      options?.order === undefined ? input.order : checkOrder(name, options.order),
    );
    apply(input, out);
    return nd ? wrap(out) : flat ? bufferOf(out) : read(out, 0);
  }

  function assign(x: unknown, y: unknown): unknown {
    let input: View;
    let out: View;
    if (isNDArrayLike(x)) {
      input = viewOf(name, 'x', x);
      out = checkWritable(name, 'y', viewOf(name, 'y', y));
    } else {
      if (!isCollection(x)) throw typeError(name, 'x', 'an array-like or an ndarray', x);
      if (!isCollection(y) || isNDArrayLike(y)) throw typeError(name, 'y', 'an array-like, as x is', y);
      input = flatView(name, 'x', x);
      out = flatView(name, 'y', y);
    }
    apply(broadcastTo(name, 'x', input, out.shape), out);
    return y;
  }

  return Object.assign(Object.defineProperty(main, 'name', { value: name }), { assign }) as Unary<R>;
}
