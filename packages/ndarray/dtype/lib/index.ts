import { checkDType, type DTypeOf, type NDArrayLike } from '@numlet/base-ndarray';

/** The name of an ndarray's dtype. */
function dtype<X extends Pick<NDArrayLike, 'dtype'>>(x: X): DTypeOf<X> {
  return checkDType('dtype', 'x.dtype', x?.dtype) as DTypeOf<X>;
}

export { dtype as default, dtype };
