// The routines that reduce an array to its quantiles.
import { checkBoolean, rangeError, typeError } from '@numlet/base-check';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { allocateRaw, isNDArrayLike, read, sameShape, showShape, stridesOf, View, wrap } from '@numlet/base-ndarray';
import { arrayOf, outputOf, readDimsOptions, valuesIn } from '@numlet/base-operands';
import type { DTypeOptions, Statistic } from '@numlet/base-reduce';
import { checkInput, reducer, resultDType, STATISTICS } from '@numlet/base-reduce/internal';
import { copyInto, dimsOf, keptShape, type ReduceOptions } from '@numlet/base-traverse';
import { addon } from './addon.js';
import { overLanes, planOf, reduced, whole } from './lanes.js';
import { checkProbability, LINEAR, methodOf } from './position.js';
import { quantileLanes, type Request } from './quantile-lanes.js';
import { quantileOfList } from './shortcut.js';
import type { MethodOptions, Quantile } from './types.js';

type Options = (ReduceOptions & DTypeOptions & MethodOptions) | undefined;

/** `out` has the shape of `x` without `dims`, after a dimension for the probabilities if they are a list. */
function quantilesOfLanes(routine: string, out: View, x: View, dims: number, request: Request): void {
  const plan = planOf(x, dims, false);
  const operands = [
    { view: whole(x, plan), access: 'read' },
    { view: reduced(out, plan), access: 'write' },
  ] as const;
  overLanes(routine, plan.across.length, operands, (M, N, lanes) => quantileLanes(M, N, lanes[0], request, lanes[1]));
}

/** The probabilities, and their shape. */
function probabilitiesOf(routine: string, p: unknown): [Float64Array, readonly number[]] {
  if (typeof p === 'number') return [Float64Array.of(checkProbability(routine, 'p', p)), []];
  if (typeof p !== 'object') throw typeError(routine, 'p', 'a number or a list of numbers', p);
  const view = valuesIn(routine, arrayOf(routine, 'p', p, 'a number, '));
  const { shape, strides, offset } = view;
  if (shape.length > 1) throw rangeError(routine, 'the rank of p', '0 or 1', shape.length);
  const list = new Float64Array(view.size);
  for (let k = 0; k < list.length; k++)
    list[k] = checkProbability(routine, `p[${k}]`, read(view, offset + k * (strides[0] ?? 0)));
  return [list, shape];
}

export function quantileRoutine(routine: string, skipNaN: boolean): Quantile {
  const prepare = (x: unknown, given: unknown, options: Options) => {
    const view = checkInput(routine, STATISTICS, x);
    const [p, leading] = probabilitiesOf(routine, given);
    const dims = dimsOf(routine, options, view.shape.length);
    const request = { p, method: methodOf(routine, options), skipNaN };
    return { view, dims, request, leading, shape: leading.concat(keptShape(view.shape, dims)) };
  };
  const main = (x: unknown, p: unknown, options?: Options): unknown => {
    if (options === undefined && typeof p === 'number') {
      const result = quantileOfList(x, checkProbability(routine, 'p', p), skipNaN);
      if (result !== undefined) return result;
    }
    const { view, dims, request, leading, shape } = prepare(x, p, options);
    const { keepdims = false } = readDimsOptions(routine, options) ?? {};
    checkBoolean(routine, 'keepdims', keepdims);
    const usual = resultDType(routine, STATISTICS, view, options);
    // Plain data gives plain numbers, which are float64 whatever the data's dtype.
    const isPlain = !isNDArrayLike(x);
    const isBare = isPlain && !keepdims && shape.length === leading.length;
    const widens = options?.dtype === undefined && (isBare || (isPlain && usual === 'generic'));
    const out = allocateRaw(routine, widens ? 'float64' : usual, shape, view.order);
    quantilesOfLanes(routine, out, view, dims, request);
    if (isBare) return leading.length > 0 ? out.data : out.data[0];
    if (!keepdims) return wrap(out);
    const full = leading.concat(view.shape.map((length, d) => ((dims >> d) & 1 ? 1 : length)));
    return wrap(new View(out, full, stridesOf(full, view.order), 0));
  };
  const assign = (x: unknown, p: unknown, out: unknown, options?: Options): unknown => {
    const { view, dims, request, shape } = prepare(x, p, options);
    const target = outputOf(routine, 'out', out);
    if (!sameShape(target.shape, shape))
      throw new RangeError(`${routine}: out must have shape ${showShape(shape)}, but has ${showShape(target.shape)}`);
    // Apart, as the output may overlap the input.
    const results = allocateRaw(routine, 'float64', shape, view.order);
    quantilesOfLanes(routine, results, view, dims, request);
    copyInto(target, results);
    return out;
  };
  return accelerated(Object.defineProperty(main, 'name', { value: routine }), { assign }, addon) as Quantile;
}

export function medianRoutine(routine: string, skipNaN: boolean): Statistic & Accelerated {
  const request = { p: Float64Array.of(0.5), method: LINEAR, skipNaN };
  const general = reducer<((x: unknown, options: Options) => unknown) & Pick<Statistic, 'assign'>>({
    name: routine,
    policy: STATISTICS,
    reduceLanes: (out, x, dims) => quantilesOfLanes(routine, out, x, dims, request),
  });
  const main = (x: unknown, options?: Options): unknown =>
    (options === undefined ? quantileOfList(x, 0.5, skipNaN) : undefined) ?? general(x, options);
  const named = Object.defineProperty(main, 'name', { value: routine }) as Statistic;
  return accelerated(named, { assign: general.assign }, addon);
}
