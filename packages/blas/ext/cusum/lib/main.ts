import { typeError } from '@numlet/base-check';
import { addon } from '@numlet/base-cusum';
import {
  allocateComplex,
  bufferOf,
  type ComplexDType,
  checkDType,
  type DataOf,
  type DTypeOf,
  dtypeOfScalar,
  isComplexDType,
  isNDArrayLike,
  type NDArray,
  type NDArrayLike,
  type ScalarLike,
  sameShape,
  scalarView,
  showShape,
  type View,
  viewOf,
  wrap,
} from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  KINDS,
  type NumericDTypeOf,
  outputOf,
  type PlainInput,
} from '@numlet/base-operands';
import type { DTypeOptions, NumericDType, ResultOf } from '@numlet/base-reduce';
import {
  byParts,
  checkInput,
  mayOverflow,
  partsOf,
  resultDType,
  SUMS,
  stepOf,
  writeIfIntegersFit,
} from '@numlet/base-reduce/internal';
import { isCollection } from '@numlet/base-strided';
import {
  broadcastTo,
  type DimsOptions,
  dimsOf,
  keptShape,
  type Lanes,
  operand,
  perLane,
  stateOf,
  traverse,
} from '@numlet/base-traverse';
import { scan as scanFloat32 } from './generated/loop.float32.js';
import { scan as scanFloat64 } from './generated/loop.float64.js';

type Initial<X> = number | NDArrayLike | ScalarLike<DTypeOf<X> & ComplexDType>;
type Options<D extends NumericDType = NumericDType> = DimsOptions & DTypeOptions<D>;

function scanReal(result: View, view: View, dims: number, initial: View | number): void {
  const storage = view.storage === 'float32' && result.storage === 'float32' ? 'float32' : 'float64';
  const scan = storage === 'float32' ? scanFloat32 : scanFloat64;
  const y = operand(result, storage);
  const x = operand(view, storage);
  const first = typeof initial === 'number' ? undefined : perLane(initial, 'float64');
  const onLanes = (lanes: Lanes): void => {
    const { M } = lanes;
    const state = stateOf(lanes, 3 * M);
    for (let i = 0; i < M; i++) {
      state[3 * i] = first ? first.data[first.offset + i * first.stride1] : (initial as number);
      state[3 * i + 2] = 1;
    }
    while (lanes.next()) {
      const { N } = lanes;
      // biome-ignore format: the operands, side by side
      const done = addon.pick(M * N)?.[storage](
        M, N,
        y.data, y.stride1, y.stride2, y.offset,
        x.data, x.stride1, x.stride2, x.offset,
        state, 1, 0,
      );
      if (done) continue;
      for (let j = 0, step = stepOf(M, x); j < N; j += step) scan(M, j, Math.min(j + step, N), y, x, state);
    }
  };
  traverse(dims, first ? [y, x, first] : [y, x], onLanes, { sequence: view.order });
}

function scanLanes(out: View, x: View, dims: number, initial: unknown = 0): void {
  const complex = isComplexDType(x.dtype);
  if (typeof initial === 'number' && !complex) {
    scanReal(out, x, dims, initial);
    return;
  }
  const given = isNDArrayLike(initial) ? viewOf('cusum', 'initial', initial) : undefined;
  if (!given && typeof initial !== 'number' && !(complex && isComplexDType(dtypeOfScalar(initial)))) {
    throw typeError('cusum', 'initial', `a ${complex ? '' : 'real '}number or an ndarray`, initial);
  }
  if (given) checkDType('cusum', 'the dtype of initial', given.dtype, complex ? KINDS.numeric : KINDS.real);
  const starts = broadcastTo('cusum', 'initial', given ?? scalarView('complex128', initial), keptShape(x.shape, dims));
  byParts('cusum', out, x, dims, (y, parts, along) =>
    scanReal(y, parts, along, complex ? partsOf('cusum', starts) : starts),
  );
}

/** The running sums along `dims`, by default all, taken in the array's order. */
export function cusum<X extends NDArrayLike, D extends NumericDType = ResultOf<'sum', X, NumericDType>>(
  x: X,
  options?: Options<D>,
): NDArray<NoInfer<D>>;
/** The same from `initial`: a scalar, or an ndarray that broadcasts to the shape of `x` without `dims`. */
export function cusum<X extends NDArrayLike, D extends NumericDType = ResultOf<'sum', X, NumericDType>>(
  x: X,
  initial: Initial<X>,
  options?: Options<D>,
): NDArray<NoInfer<D>>;
/** A flat array gives a flat array, and nested arrays an ndarray. Plain numbers are summed to float64. */
export function cusum<
  X extends PlainInput,
  D extends NumericDType = ResultOf<'sum', { dtype: NumericDTypeOf<X> }, NumericDType>,
>(
  x: X & { strides?: undefined },
  ...rest: [options?: Options<D>] | [initial: Initial<X>, options?: Options<D>]
): X extends readonly (readonly unknown[] | ArrayBufferView)[]
  ? NDArray<NoInfer<D>>
  : X extends unknown[]
    ? number[]
    : DataOf<NoInfer<D>>;
export function cusum(x: unknown, second?: unknown, third?: Options): unknown {
  const view = checkInput('cusum', SUMS, x);
  const hasInitial =
    third !== undefined || typeof second !== 'object' || isNDArrayLike(second) || isComplexDType(dtypeOfScalar(second));
  const options = hasInitial ? third : (second as Options);
  const dims = dimsOf('cusum', options, view.shape.length);
  const out = allocateComplex('cusum', resultDType('cusum', SUMS, view, options), view.shape, view.order);
  const into = (target: View): void => scanLanes(target, view, dims, hasInitial ? second : 0);
  if (mayOverflow(out.dtype, options)) writeIfIntegersFit('cusum', out, into);
  else into(out);
  return isNDArrayLike(x) || out.shape.length > 1 ? wrap(out) : bufferOf(out);
}

/** Writes the running sums to `out`, which has the shape of `x`, and returns it. */
export function assign<X extends ArrayInput, Out extends ArrayOutput>(x: X, out: Out, options?: DimsOptions): Out;
export function assign<X extends ArrayInput, Out extends ArrayOutput>(
  x: X,
  initial: Initial<X>,
  out: Out,
  options?: DimsOptions,
): Out;
export function assign(x: unknown, ...rest: unknown[]): unknown {
  const view = checkInput('cusum', SUMS, x);
  const [initial, out, options] =
    rest.length > 2 || isCollection(rest[1]) || isNDArrayLike(rest[1]) ? rest : [0, ...rest];
  const target = outputOf('cusum', 'out', out);
  if (!sameShape(target.shape, view.shape)) {
    throw new RangeError(`cusum: out must have shape ${showShape(view.shape)}, but has ${showShape(target.shape)}`);
  }
  scanLanes(target, view, dimsOf('cusum', options as DimsOptions, view.shape.length), initial);
  return out;
}
