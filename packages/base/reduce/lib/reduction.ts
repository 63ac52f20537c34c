import { allocateRaw, memoryOf, type NDArray, type View } from '@numlet/base-ndarray';
import { copyInto, type ReduceOptions, reduce, reduceInto } from '@numlet/base-traverse';
import { checkInput, type Policy, resultDType } from './policies.js';
import type { DTypeOptions } from './types.js';

/** Whether `out` may share memory with `x`, or has an element twice, so that the order of writes could show. */
function isTangled(out: View, x: View): boolean {
  return memoryOf(out) === memoryOf(x) || (out.size > 1 && out.strides.includes(0));
}

/** Makes both forms of a routine, as the type `R`. `fill` checks any further options before it writes. */
export function reduction<R, Extra = unknown>(
  routine: string,
  policy: Policy,
  fill: (out: View, x: View, dims: number, options: Extra | undefined, routine: string) => void,
): R {
  type Options = ReduceOptions & DTypeOptions & Extra;
  const main = (x: unknown, options?: Options): NDArray => {
    const view = checkInput(routine, policy, x);
    const dtype = resultDType(routine, policy, view, options);
    return reduce(routine, view, dtype, options, (y, _, dims) => fill(y, view, dims, options, routine), policy.create);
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
