import type { Mistakes } from '@numlet/base-input';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { allocate, checkShape, type NDArray, type View, wrap } from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  arrayOf,
  checkCast,
  type DimOptions,
  type DTypeOfInput,
  dimOf,
  outputShaped,
} from '@numlet/base-operands';
import { addon, indicesOf, replaced, takeInto } from '@numlet/base-selection';

export interface Take extends Accelerated {
  <X extends ArrayInput>(x: X, indices: ArrayInput | number, options?: DimOptions): NDArray<DTypeOfInput<X>>;
  /** Writes the slices to `out`, and returns it. */
  readonly assign: <Out extends ArrayOutput>(
    x: ArrayInput,
    indices: ArrayInput | number,
    out: Out,
    options?: DimOptions,
  ) => Out;
}

const MISTAKES: Mistakes = [[/^(mode|fillvalue|allowfill)$/, 'an index out of range always throws']];

function check(
  x: unknown,
  given: unknown,
  options?: DimOptions,
): [x: View, indices: View, dim: number, shape: number[]] {
  const view = arrayOf('take', 'x', x);
  const dim = dimOf('take', options, view.shape.length, 0, [], MISTAKES);
  const indices = indicesOf('take', given, view.shape[dim]);
  return [view, indices, dim, checkShape('take', 'the shape of the result', replaced(view.shape, dim, indices.shape))];
}

function main<X extends ArrayInput>(x: X, given: unknown, options?: DimOptions): NDArray<DTypeOfInput<X>> {
  const [view, indices, dim, shape] = check(x, given, options);
  const out = allocate('take', view.dtype, shape, view.order);
  takeInto('take', out, view, indices, dim);
  return wrap(out);
}

function assign<Out>(x: unknown, given: unknown, out: Out, options?: DimOptions): Out {
  const [view, indices, dim, shape] = check(x, given, options);
  const target = outputShaped('take', out, shape);
  checkCast('take', 'x', x, view, target.dtype);
  takeInto('take', target, view, indices, dim);
  return out;
}

/** Copies the slices at the given positions along `dim`, by default the first. A negative one counts from the end. */
const take: Take = /* @__PURE__ */ accelerated(
  /* @__PURE__ */ Object.defineProperty(main, 'name', { value: 'take' }),
  { assign },
  addon,
);

export { take as default, take };
