import { checkDType, type NDArrayLike } from '@numlet/base-ndarray';
import { type DTypeOfInput, describing, type PlainInput } from '@numlet/base-operands';

/** The name of an ndarray's dtype. */
function dtype<X extends Pick<NDArrayLike, 'dtype'> | PlainInput>(x: X): DTypeOfInput<X> {
  return checkDType('dtype', 'x.dtype', (describing('dtype', x, 'dtype') as NDArrayLike)?.dtype) as DTypeOfInput<X>;
}

export { dtype as default, dtype };
