import { typeError } from '@numlet/base-check';
import { readOptions, scalarOf } from '@numlet/base-input';
import {
  type ArrayOptions,
  allocateFrom,
  type DType,
  dtypeOfScalar,
  holds,
  type NDArray,
  wrapWith,
  write,
} from '@numlet/base-ndarray';
import type { ComplexLike } from '@numlet/base-reinterpret';

type ComplexDTypeOf<T> = T extends { byteLength: 8 } ? 'complex64' : 'complex128';
type DefaultDType<T> = T extends number
  ? 'float64'
  : T extends boolean
    ? 'bool'
    : T extends ComplexLike
      ? ComplexDTypeOf<T>
      : 'generic';

/** An ndarray of rank 0 that holds a value, by default in the value's own dtype. */
function fromScalar<T, D extends DType = DefaultDType<T>>(
  value: T,
  options?: Pick<ArrayOptions<D>, 'dtype' | 'order' | 'readonly'>,
): NDArray<NoInfer<D>> {
  options = readOptions('fromScalar', options, ['dtype', 'order', 'readonly']);
  if (options?.dtype !== 'generic') value = scalarOf(value);
  const own = dtypeOfScalar(value);
  const view = allocateFrom('fromScalar', [], { dtype: options?.dtype ?? own, order: options?.order });
  if (own !== 'float64' && own !== 'bool' && !holds(view.dtype, value)) {
    throw typeError('fromScalar', 'value', `fit for ${view.dtype}`, value);
  }
  write(view, 0, value);
  return wrapWith('fromScalar', view, options);
}

export { fromScalar as default, fromScalar };
