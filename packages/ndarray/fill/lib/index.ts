import { typeError } from '@numlet/base-check';
import {
  checkWritable,
  type DTypeOf,
  holds,
  type NDArrayLike,
  type ScalarLike,
  scalarView,
  viewOf,
} from '@numlet/base-ndarray';
import { broadcastTo, copyInto } from '@numlet/base-traverse';

/** Sets every element to a value, and returns `x`. */
function fill<X extends NDArrayLike>(x: X, value: ScalarLike<DTypeOf<X>>): X {
  const view = checkWritable('fill', 'x', viewOf('fill', 'x', x));
  if (!holds(view.dtype, value)) throw typeError('fill', 'value', `one that ${view.dtype} holds`, value);
  copyInto(view, broadcastTo('fill', 'value', scalarView(view.dtype, value), view.shape));
  return x;
}

export { fill as default, fill, fill as 'module.exports' };
