import { allocateRaw, type DType, isComplexDType, isNDArrayLike, memoryOf, type View } from '@numlet/base-ndarray';
import { plainIfScalar } from '@numlet/base-operands';
import {
  copyInto,
  dimsOf,
  keptShape,
  type ReduceOptions,
  type Reduction,
  reduce,
  reduceInto,
} from '@numlet/base-traverse';
import { checkInput, type Policy, resultDType } from './policies.js';
import type { DTypeOptions } from './types.js';

/** Whether `out` may share memory with `x`, or has an element twice, so that the order of writes could show. */
function isTangled(out: View, x: View): boolean {
  return memoryOf(out) === memoryOf(x) || (out.size > 1 && out.strides.includes(0));
}

/** Whether plain data gives plain numbers, which are float64 whatever the data's dtype. */
function isPlainNumber(
  routine: string,
  x: View,
  usual: DType,
  options: (ReduceOptions & DTypeOptions) | undefined,
): boolean {
  if (options?.dtype !== undefined || isComplexDType(usual)) return false;
  return (
    usual === 'generic' ||
    (!options?.keepdims && keptShape(x.shape, dimsOf(routine, options, x.shape.length)).length === 0)
  );
}

/** Makes both forms of a routine, as the type `R`. `fill` checks any further options before it writes. */
export function reduction<R, Extra = unknown>(
  routine: string,
  policy: Policy,
  fill: (out: View, x: View, dims: number, options: Extra | undefined, routine: string) => void,
): R {
  type Options = ReduceOptions & DTypeOptions & Extra;
  const main = (x: unknown, options?: Options): unknown => {
    const view = checkInput(routine, policy, x);
    const usual = resultDType(routine, policy, view, options);
    const isPlain = !isNDArrayLike(x);
    const dtype = isPlain && isPlainNumber(routine, view, usual, options) ? 'float64' : usual;
    const direct: Reduction = (y, _, dims) => fill(y, view, dims, options, routine);
    const fillAll = policy.guard?.(routine, dtype, options, direct) ?? direct;
    const result = reduce(routine, view, dtype, options, fillAll, policy.create);
    return isPlain ? plainIfScalar(x, result) : result;
  };
  main.assign = (x: unknown, out: unknown, options?: Options): unknown =>
    reduceInto(routine, checkInput(routine, policy, x), out, options, (y, view, dims) => {
      // The engine would copy an overlapped input, which is larger than the output.
      const target = isTangled(y, view) ? allocateRaw(routine, y.dtype, y.shape, y.order) : y;
      fill(target, view, dims, options, routine);
      if (target !== y) copyInto(y, target);
    });
  return Object.defineProperty(main, 'name', { value: routine }) as R;
}
