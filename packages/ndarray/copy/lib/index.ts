import { typeError } from '@numlet/base-check';
import { copyView } from '@numlet/base-copy';
import { readOptions } from '@numlet/base-input';
import {
  type ArrayOptions,
  allocate,
  canCast,
  checkDType,
  checkOrder,
  type DType,
  type NDArray,
  wrapWith,
} from '@numlet/base-ndarray';
import { type ArrayInput, arrayOf, type DTypeOfInput } from '@numlet/base-operands';

/** A contiguous copy with memory of its own, by default of the same dtype and order. */
function copy<X extends ArrayInput, D extends DType = DTypeOfInput<X>>(
  x: X,
  options?: ArrayOptions<D>,
): NDArray<NoInfer<D>> {
  const view = arrayOf('copy', 'x', x);
  readOptions('copy', options, ['dtype', 'order']);
  const dtype = checkDType('copy', 'dtype', options?.dtype ?? view.dtype);
  if (!canCast(view.dtype, dtype, 'mostly-safe'))
    throw typeError('copy', 'dtype', `one to which ${view.dtype} casts safely`, dtype);
  const out = allocate('copy', dtype, view.shape, checkOrder('copy', options?.order ?? view.order));
  copyView(out, view);
  return wrapWith('copy', out, options);
}

export { copy as default, copy };
