import {
  allocateRaw,
  bufferOf,
  type DataOf,
  type DType,
  isNDArrayLike,
  type NDArray,
  type NDArrayLike,
  type View,
  wrap,
} from '@numlet/base-ndarray';
import type { ArrayInput, ArrayOutput, DTypeOfInput, PlainInput } from '@numlet/base-operands';
import { outputShaped } from '@numlet/base-operands';
import type { DTypeOptions, Input, OrderedDType } from '@numlet/base-reduce';
import { checkInput, EXTREMES, resultDType, stepOf } from '@numlet/base-reduce/internal';
import { type DimsOptions, dimsOf, type Lanes, operand, stateOf, traverse } from '@numlet/base-traverse';
import { scan as scanFloat32 } from './generated/scan.float32.js';
import { scan as scanFloat64 } from './generated/scan.float64.js';

/** What a scan of plain data X gives: a flat array for a flat one, and an ndarray for nested ones. */
export type Scanned<X, D extends DType> = X extends readonly (readonly unknown[] | ArrayBufferView)[]
  ? NDArray<D>
  : D extends 'generic'
    ? number[]
    : DataOf<D>;

type Own<X> = Extract<DTypeOfInput<X>, OrderedDType>;

export interface RunningExtreme {
  <X extends NDArrayLike, D extends OrderedDType = Own<X>>(
    x: Input<X, OrderedDType>,
    options?: DimsOptions & DTypeOptions<D>,
  ): NDArray<NoInfer<D>>;
  <X extends PlainInput, D extends OrderedDType = Own<X>>(
    x: Input<X, OrderedDType> & { strides?: undefined },
    options?: DimsOptions & DTypeOptions<D>,
  ): Scanned<X, NoInfer<D>>;
  /** Writes the results to `out`, which has the shape of `x`, and returns it. */
  readonly assign: <X extends ArrayInput, Out extends ArrayOutput>(
    x: Input<X, OrderedDType>,
    out: Out,
    options?: DimsOptions,
  ) => Out;
}

function scanLanes(result: View, view: View, dims: number, sign: number): void {
  const storage = view.storage === 'float32' && result.storage === 'float32' ? 'float32' : 'float64';
  const scan = storage === 'float32' ? scanFloat32 : scanFloat64;
  const y = operand(result, storage);
  const x = operand(view, storage);
  const onLanes = (lanes: Lanes): void => {
    const { M } = lanes;
    const state = stateOf(lanes, M);
    for (let i = 0; i < M; i++) state[i] = -Infinity;
    while (lanes.next()) {
      const { N } = lanes;
      for (let j = 0, step = stepOf(M, x); j < N; j += step) scan(M, j, Math.min(j + step, N), y, x, sign, state);
    }
  };
  traverse(dims, [y, x], onLanes, { sequence: view.order });
}

/** Makes one of the two routines. */
export function runningExtreme(routine: 'cumin' | 'cumax'): RunningExtreme {
  const sign = routine === 'cumin' ? -1 : 1;
  const main = (x: unknown, options?: DimsOptions & DTypeOptions): unknown => {
    const view = checkInput(routine, EXTREMES, x);
    const dims = dimsOf(routine, options, view.shape.length);
    const out = allocateRaw(routine, resultDType(routine, EXTREMES, view, options), view.shape, view.order);
    scanLanes(out, view, dims, sign);
    return isNDArrayLike(x) || out.shape.length > 1 ? wrap(out) : bufferOf(out);
  };
  main.assign = (x: unknown, out: unknown, options?: DimsOptions): unknown => {
    const view = checkInput(routine, EXTREMES, x);
    scanLanes(outputShaped(routine, out, view.shape), view, dimsOf(routine, options, view.shape.length), sign);
    return out;
  };
  return Object.defineProperty(main, 'name', { value: routine }) as RunningExtreme;
}
