import { typeError } from '@numlet/base-check';
import { copyView } from '@numlet/base-copy';
import { type DType, dtypeOfScalar, scalarView, type View, viewOf } from '@numlet/base-ndarray';
import { type ArrayInput, type ArrayOutput, arrayOf, checkCast, outputOf, takesValue } from '@numlet/base-operands';
import type { ComplexLike } from '@numlet/base-reinterpret';
import { broadcastTo } from '@numlet/base-traverse';
import { type Selector, slice } from '@numlet/ndarray-slice';

export interface Options {
  /** With false, a selector out of range selects nothing instead of throwing. */
  strict?: boolean;
}

type Source = ArrayInput | number | boolean | ComplexLike;

/** All the selectors in one argument: NumPy's notation, a list, or an object that holds a list as `data`. */
type Selection = string | readonly Selector[] | { readonly data: readonly Selector[] };

function sourceOf(x: unknown, dtype: DType): View {
  if (dtypeOfScalar(x) !== 'generic') {
    if (!takesValue(dtype, x)) throw typeError('sliceAssign', 'x', `a value that ${dtype} holds`, x);
    return scalarView(dtype, x);
  }
  const view = arrayOf('sliceAssign', 'x', x, 'a scalar, ');
  checkCast('sliceAssign', 'x', x, view, dtype);
  return view;
}

function partOf(y: ArrayOutput, selectors: unknown[]): View {
  try {
    return viewOf('sliceAssign', 'y', slice(y, ...(selectors as Selector[])));
  } catch (error) {
    // The caller did not call slice.
    const Kind = (error as Error).constructor as ErrorConstructor;
    throw new Kind((error as Error).message.replace(/^slice:/, 'sliceAssign:'));
  }
}

/** Broadcasts `x` into the part of `y` that the selectors name, as for `slice`, and returns `y`. */
function sliceAssign<Y extends ArrayOutput>(x: Source, y: Y, selection: Selection, options?: Options): Y;
function sliceAssign<Y extends ArrayOutput>(x: Source, y: Y, ...args: Selector[] | [...Selector[], Options]): Y;
function sliceAssign(x: unknown, y: ArrayOutput, ...args: unknown[]): ArrayOutput {
  const source = sourceOf(x, outputOf('sliceAssign', 'y', y).dtype);
  const part = partOf(y, args);
  copyView(part, broadcastTo('sliceAssign', 'x', source, part.shape));
  return y;
}

export { sliceAssign as default, sliceAssign };
