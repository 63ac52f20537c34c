import { typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { type DTypeOf, holds, isComplexDType, type ScalarLike, scalarView } from '@numlet/base-ndarray';
import { type ArrayOutput, outputOf } from '@numlet/base-operands';
import { broadcastTo, copyInto } from '@numlet/base-traverse';

/** Sets every element to a value, and returns `x`. */
function fill<X extends ArrayOutput>(x: X, value: ScalarLike<DTypeOf<X>>): X {
  const view = outputOf('fill', 'x', x);
  if (view.dtype !== 'generic') value = scalarOf(value);
  if (!holds(view.dtype, value)) throw typeError('fill', 'value', `one that ${view.dtype} holds`, value);
  const scalar = scalarView(view.dtype, value);
  if (view.dense && ArrayBuffer.isView(view.data) && view.storage === view.dtype && !isComplexDType(view.dtype)) {
    (view.data as Float64Array).fill(scalar.data[0] as number, view.begin, view.end);
  } else {
    copyInto(view, broadcastTo('fill', 'value', scalar, view.shape));
  }
  return x;
}

export { fill as default, fill };
