import { allocateBool, isComplexDType, type NDArray, type NDArrayLike, viewOf } from '@numlet/base-ndarray';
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
import { find as findInBytes } from './loop.js' with { copy: 'bool' };
import { find as findInFloats } from './loop.js' with { copy: 'float64' };
import { find as findInOthers } from './loop.js';

export interface Quantifier {
  (x: NDArrayLike, options?: ReduceOptions): NDArray<'bool'>;
  /** Writes the answers to `out`, which has the shape of `x` without `dims`, and returns it. */
  readonly assign: <Out extends NDArrayLike>(x: NDArrayLike, out: Out, options?: DimsOptions) => Out;
}

/** Makes a reduction to whether any element is truthy, or with `all` whether none is falsy. */
export function quantifier(name: string, all: boolean): Quantifier {
  const fill: Reduction = (out, x, dims) => {
    const own = x.storage;
    const storage =
      own === 'accessor' || (own === 'generic' && x.dtype !== own) ? 'bool' : own.includes('int') ? 'float64' : own;
    const find = isComplexDType(own)
      ? findInComplex
      : storage === 'float64'
        ? findInFloats
        : storage === 'bool'
          ? findInBytes
          : findInOthers;
    search(dims, out, all, (M, N, found, block) => find(M, N, found, block, all), operand(x, storage));
  };
  const main = (x: NDArrayLike, options?: ReduceOptions): NDArray<'bool'> =>
    reduce(name, viewOf(name, 'x', x), 'bool', options, fill, allocateBool);
  const assign: Quantifier['assign'] = (x, out, options) => reduceInto(name, viewOf(name, 'x', x), out, options, fill);
  return Object.assign(Object.defineProperty(main, 'name', { value: name }), { assign });
}
