import { checkOptions } from '@numlet/base-check';
import { allocateRaw, checkDType, type DType, type NDArray, type NDArrayLike, type View } from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  KINDS,
  type PlainInput,
  plainIfScalar,
  type Reduced,
} from '@numlet/base-operands';
import { type DimsOptions, type ReduceOptions, type Reduction, reduce, reduceInto } from '@numlet/base-traverse';
import { mayOverflow, writeIfIntegersFit } from './overflow.js';
import type { DTypeOptions, Input, OrderedDType } from './types.js';

/** A reduction of the dtypes `In` to counts or positions, which are by default int32. */
export interface Counter<In extends DType> {
  <X extends NDArrayLike, D extends OrderedDType = 'int32'>(
    x: Input<X, In>,
    options?: ReduceOptions & DTypeOptions<D>,
  ): NDArray<NoInfer<D>>;
  <X extends PlainInput, const Options extends ReduceOptions & DTypeOptions<OrderedDType> = object>(
    x: Input<X, In> & { strides?: undefined },
    options?: Options,
  ): Reduced<X, Options, Options extends { dtype: infer D extends DType } ? D : 'int32'>;
  /** Writes the results to `out`, which has the shape of `x` without `dims`, and returns it. */
  readonly assign: <X extends ArrayInput, Out extends ArrayOutput>(
    x: Input<X, In>,
    out: Out,
    options?: DimsOptions,
  ) => Out;
}

/** Makes both forms of such a routine. `read` gives the view of its argument. */
export function counter<In extends DType>(
  routine: string,
  read: (x: unknown) => View,
  reduceLanes: Reduction,
): Counter<In> {
  const checked: Reduction = (out, x, dims) => writeIfIntegersFit(routine, out, (wide) => reduceLanes(wide, x, dims));
  const main = (x: unknown, options?: ReduceOptions & DTypeOptions): unknown => {
    const view = read(x);
    checkOptions(routine, options);
    const dtype = options?.dtype === undefined ? 'int32' : checkDType(routine, 'dtype', options.dtype, KINDS.real);
    const mayWrap = view.size > 2 ** 31 - 1 && mayOverflow(dtype, options);
    const result = reduce(routine, view, dtype, options, mayWrap ? checked : reduceLanes, allocateRaw);
    return plainIfScalar(x, result);
  };
  main.assign = (x: unknown, out: unknown, options?: DimsOptions): unknown =>
    reduceInto(routine, read(x), out, options, reduceLanes);
  return Object.defineProperty(main, 'name', { value: routine }) as Counter<In>;
}
