import { checkFunction } from '@numlet/base-check';
import type { DTypeOf, ScalarLike, ScalarOf } from '@numlet/base-ndarray';
import { type ArrayOutput, outputOf } from '@numlet/base-operands';
import { type Visitor, visit } from '@numlet/base-traverse';

/** Replaces each element by what a callback returns for it, and returns `x`. */
function fillBy<X extends ArrayOutput, This = undefined>(
  x: X,
  callback: (this: This, value: ScalarOf<DTypeOf<X>>, subscripts: number[], x: X) => ScalarLike<DTypeOf<X>>,
  thisArg?: This,
): X {
  const view = outputOf('fillBy', 'x', x);
  checkFunction('fillBy', 'callback', callback);
  visit(view, view, callback as Visitor, thisArg, x);
  return x;
}

export { fillBy as default, fillBy };
