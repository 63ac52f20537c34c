import { typeError } from '@numlet/base-check';
import { filled } from '@numlet/base-copy';
import { readOptions } from '@numlet/base-input';
import {
  type ArrayOptions,
  allocateFrom,
  checkDType,
  type DType,
  dtypeOfScalar,
  isNDArrayLike,
  type NDArray,
  read,
  type ScalarLike,
  type ScalarOf,
  type Shape,
  viewOf,
  wrapWith,
} from '@numlet/base-ndarray';
import { takesValue } from '@numlet/base-operands';
import type { ComplexLike } from '@numlet/base-reinterpret';

type Value = number | bigint | boolean | null | ComplexLike | NDArray;

/** The dtype that a value gives by default. */
type DTypeFor<V> =
  V extends NDArray<infer D>
    ? DTypeFor<ScalarOf<D>>
    : V extends boolean
      ? 'bool'
      : V extends ComplexLike
        ? V extends { byteLength: 8 }
          ? 'complex64'
          : 'complex128'
        : 'float64';

/** A new ndarray in which every element is `value`, whose kind decides the dtype unless one is given. */
function full<D extends DType>(
  shape: Shape | number,
  value: ScalarLike<NoInfer<D>> | bigint | null | NDArray,
  options: ArrayOptions<D> & { dtype: D },
): NDArray<D>;
function full<V extends Value>(shape: Shape | number, value: V, options?: ArrayOptions<never>): NDArray<DTypeFor<V>>;
function full(shape: Shape | number, given: unknown, options?: ArrayOptions): NDArray {
  readOptions('full', options, ['dtype', 'order']);
  const view = isNDArrayLike(given) ? viewOf('full', 'value', given) : undefined;
  const value = view?.shape.length === 0 ? read(view, view.offset) : given;
  const own = dtypeOfScalar(value);
  const dtype = checkDType('full', 'dtype', options?.dtype ?? (own === 'generic' ? 'float64' : own));
  // Undefined is more likely a forgotten argument than a missing value.
  if (!takesValue(dtype, value) || (value === undefined && dtype !== 'generic'))
    throw typeError('full', 'value', `one that ${dtype} holds`, value);
  return wrapWith('full', filled(allocateFrom('full', shape, { dtype, order: options?.order }), value), options);
}

export { full as default, full };
