import { allocateBool, isComplexDType, type NDArray, type NDArrayLike } from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  isInteger,
  type PlainInput,
  plainIfScalar,
  type Reduced,
  valuesOf,
} from '@numlet/base-operands';
import {
  type DimsOptions,
  operand,
  type ReduceOptions,
  type Reduction,
  reduce,
  reduceInto,
  search,
} from '@numlet/base-traverse';
import { findInComplex } from './complex.js';
import { find as findInBytes } from './generated/loop.bool.js';
import { find as findInFloats } from './generated/loop.float64.js';
import { find as findInOthers } from './loop.js';

export interface Quantifier {
  (x: NDArrayLike, options?: ReduceOptions): NDArray<'bool'>;
  <X extends PlainInput, const Options extends ReduceOptions = object>(
    x: X,
    options?: Options,
  ): Reduced<X, Options, 'bool'>;
  /** Writes the answers to `out`, which has the shape of `x` without `dims`, and returns it. */
  readonly assign: <Out extends ArrayOutput>(x: ArrayInput, out: Out, options?: DimsOptions) => Out;
}

/** Makes a reduction to whether any element is truthy, or with `all` whether none is falsy. */
export function quantifier(name: string, all: boolean): Quantifier {
  const reduceLanes: Reduction = (out, x, dims) => {
    const own = x.storage;
    const storage =
      own === 'accessor' || (own === 'generic' && x.dtype !== own) ? 'bool' : isInteger(own) ? 'float64' : own;
    const find = isComplexDType(own)
      ? findInComplex
      : storage === 'float64'
        ? findInFloats
        : storage === 'bool'
          ? findInBytes
          : findInOthers;
    search(dims, out, all, (M, N, found, block) => find(M, N, found, block, all), operand(x, storage));
  };
  const main = (x: unknown, options?: ReduceOptions): unknown =>
    plainIfScalar(x, reduce(name, valuesOf(name, 'x', x), 'bool', options, reduceLanes, allocateBool));
  const assign: Quantifier['assign'] = (x, out, options) =>
    reduceInto(name, valuesOf(name, 'x', x), out, options, reduceLanes);
  return Object.assign(Object.defineProperty(main, 'name', { value: name }), { assign }) as Quantifier;
}
