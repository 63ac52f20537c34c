import { Addon } from '@numlet/base-native';
import {
  type ArrayOptions,
  allocateFrom,
  checkDType,
  type DType,
  type FloatDType,
  type NDArray,
  type Shape,
  type View,
  wrapWith,
} from '@numlet/base-ndarray';
import { type ArrayOutput, KINDS, outputOf } from '@numlet/base-operands';
import { type DimsOptions, dimsOrLast, operand, traverse } from '@numlet/base-traverse';
import { count as countFloat32 } from './generated/loop.float32.js';
import { count } from './loop.js';

/** It declines, with false, a matrix that overlaps itself. */
type Kernel = (
  M: number,
  N: number,
  start: number,
  x: Float64Array | Float32Array,
  stride1: number,
  stride2: number,
  offset: number,
) => boolean;

export const addon = /* @__PURE__ */ new Addon<Record<FloatDType, Kernel>>(
  import.meta,
  '@numlet/blas-ext-zero-to',
  192,
);

function fill(view: View, options: DimsOptions | undefined): void {
  const dims = dimsOrLast('zeroTo', options, view.shape.length);
  const x = operand<FloatDType>(view, view.storage === 'float32' ? 'float32' : 'float64');
  traverse(
    dims,
    [x],
    (lanes) => {
      while (lanes.next()) {
        const { M, N, start } = lanes;
        if (!addon.pick(M * N)?.[x.storage](M, N, start, x.data, x.stride1, x.stride2, x.offset)) {
          (x.storage === 'float32' ? countFloat32 : count)(M, N, start, x);
        }
      }
    },
    { sequence: 'memory', wide: true },
  );
}

export function zeroTo<D extends Exclude<DType, 'bool'> = 'float64'>(
  shape: Shape | number,
  options?: ArrayOptions<D> & DimsOptions,
): NDArray<NoInfer<D>> {
  const view = allocateFrom('zeroTo', shape, options, KINDS.numeric);
  fill(view, options);
  return wrapWith('zeroTo', view, options);
}

/** Fills `x` in the same way, and returns it. */
export function assign<X extends ArrayOutput>(x: X, options?: DimsOptions): X {
  const view = outputOf('zeroTo', 'x', x);
  if (view.dtype === 'bool') checkDType('zeroTo', 'the dtype of x', view.dtype, KINDS.numeric);
  fill(view, options);
  return x;
}
