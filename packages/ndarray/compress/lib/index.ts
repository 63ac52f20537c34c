import { typeError } from '@numlet/base-check';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { allocate, type NDArray, read, sameShape, showShape, type View, wrap } from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  arrayOf,
  checkCast,
  type DimOptions,
  type DTypeOfInput,
  dimOf,
  eachValue,
  outputShaped,
  valuesOf,
} from '@numlet/base-operands';
import { addon, compressInto, countOf, maskOf } from '@numlet/base-selection';

export interface Compress extends Accelerated {
  <X extends ArrayInput>(x: X, mask: ArrayInput, options?: DimOptions): NDArray<DTypeOfInput<X>>;
  /** Writes the slices to `out`, whose length along `dim` must be their number, and returns it. */
  readonly assign: <Out extends ArrayOutput>(x: ArrayInput, mask: ArrayInput, out: Out, options?: DimOptions) => Out;
}

/** NumPy has the mask first. Data in its place would pass for being truthy, so booleans need a strict mask. */
function refuseSwapped(x: View, mask: View): void {
  if (mask.dtype === 'bool' || x.size === 0 || typeof read(x, x.offset) !== 'boolean') return;
  eachValue(mask, (value) => {
    if (value && value !== true && value !== 1)
      throw typeError('compress', 'each element of mask, which comes after x,', 'a boolean, 0 or 1', value);
  });
}

function check(x: unknown, given: unknown, options?: DimOptions): [x: View, mask: View, dim: number, shape: number[]] {
  const view = arrayOf('compress', 'x', x);
  const flags = valuesOf('compress', 'mask', given);
  const dim = dimOf('compress', options, view.shape.length, 0);
  if (!sameShape(flags.shape, [view.shape[dim]])) {
    throw new RangeError(
      `compress: mask must have shape [${view.shape[dim]}], as dimension ${dim} of x has, but has ${showShape(flags.shape)}`,
    );
  }
  refuseSwapped(view, flags);
  const mask = maskOf('compress', 'mask', flags);
  return [view, mask, dim, view.shape.with(dim, countOf(mask))];
}

function main<X extends ArrayInput>(x: X, given: unknown, options?: DimOptions): NDArray<DTypeOfInput<X>> {
  const [view, mask, dim, shape] = check(x, given, options);
  const out = allocate('compress', view.dtype, shape, view.order);
  compressInto('compress', out, view, mask, dim);
  return wrap(out);
}

function assign<Out>(x: unknown, given: unknown, out: Out, options?: DimOptions): Out {
  const [view, mask, dim, shape] = check(x, given, options);
  const target = outputShaped('compress', out, shape);
  checkCast('compress', 'x', x, view, target.dtype);
  compressInto('compress', target, view, mask, dim);
  return out;
}

/** Copies the slices along `dim`, by default the first, for which a mask is true. */
const compress: Compress = /* @__PURE__ */ accelerated(
  /* @__PURE__ */ Object.defineProperty(main, 'name', { value: 'compress' }),
  { assign },
  addon,
);

export { compress as default, compress };
