// The routines that reduce an array to its quantiles.
import { checkBoolean, rangeError, typeError } from '@numlet/base-check';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { allocateRaw, isNDArrayLike, read, stridesOf, View, wrap } from '@numlet/base-ndarray';
import { arrayOf, dimSetOf, moreOptions, outputShaped, readDimsOptions, valuesIn } from '@numlet/base-operands';
import type { DTypeOptions, Statistic } from '@numlet/base-reduce';
import { checkInput, reducer, resultDType, STATISTICS } from '@numlet/base-reduce/internal';
import { copyInto, keptShape, type ReduceOptions } from '@numlet/base-traverse';
import { eachWeightedLane, type WeightOptions } from '@numlet/base-weights';
import { addon } from './addon.js';
import { overLanes, planOf, reduced, whole } from './lanes.js';
import { checkProbability, LINEAR, methodOf } from './position.js';
import { quantileLanes, type Request } from './quantile-lanes.js';
import { quantileOfList } from './shortcut.js';
import type { MethodOptions, Quantile } from './types.js';
import { checkNoMethod, weightedQuantiles } from './weighted.js';

type Options = (ReduceOptions & DTypeOptions & MethodOptions & WeightOptions) | undefined;

const WEIGHTED = /* @__PURE__ */ moreOptions(['weights'], []);

/** `out` has the shape of `x` without `dims`, after a dimension for the probabilities if they are a list. */
function quantilesOfLanes(routine: string, out: View, x: View, dims: number, request: Request): void {
  const plan = planOf(x, dims, false);
  const operands = [
    { view: whole(x, plan), access: 'read' },
    { view: reduced(out, plan), access: 'write' },
  ] as const;
  overLanes(routine, plan.across.length, operands, (M, N, lanes) =>
    quantileLanes(addon, M, N, lanes[0], request, lanes[1]),
  );
}

function weightedQuantilesOfLanes(
  routine: string,
  out: View,
  x: View,
  dims: number,
  given: unknown,
  p: Float64Array,
): void {
  const results = allocateRaw(routine, 'float64', out.shape);
  const count = out.size / p.length;
  eachWeightedLane(routine, x, dims, given, count, (values, weights, lane) =>
    weightedQuantiles(values, weights, p, results.data as Float64Array, count, lane),
  );
  copyInto(out, results);
}

/** The probabilities, and their shape. */
export function probabilitiesOf(routine: string, p: unknown): [Float64Array, readonly number[]] {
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

/** Only the routine that keeps NaN takes weights. */
export function quantileRoutine<Extra>(routine: string, skipNaN: boolean): Quantile<Extra> {
  const prepare = (x: unknown, at: unknown, given: Options) => {
    const view = checkInput(routine, STATISTICS, x);
    const [p, leading] = probabilitiesOf(routine, at);
    const options = readDimsOptions(routine, given, skipNaN ? undefined : WEIGHTED) ?? {};
    const dims = dimSetOf(routine, options, view.shape.length);
    const request = { p, method: methodOf(routine, given), skipNaN };
    checkNoMethod(routine, options);
    const fill = (out: View): void => {
      if (options.weights === undefined) quantilesOfLanes(routine, out, view, dims, request);
      else weightedQuantilesOfLanes(routine, out, view, dims, options.weights, p);
    };
    return { view, dims, options, fill, leading, shape: leading.concat(keptShape(view.shape, dims)) };
  };
  const main = (x: unknown, p: unknown, options?: Options): unknown => {
    if (options === undefined && typeof p === 'number') {
      const result = quantileOfList(x, checkProbability(routine, 'p', p), skipNaN);
      if (result !== undefined) return result;
    }
    const { view, dims, options: checked, fill, leading, shape } = prepare(x, p, options);
    const { keepdims = false } = checked;
    checkBoolean(routine, 'keepdims', keepdims);
    const usual = resultDType(routine, STATISTICS, view, options);
    // Plain data gives plain numbers, which are float64 whatever the data's dtype.
    const isPlain = !isNDArrayLike(x);
    const isBare = isPlain && !keepdims && shape.length === leading.length;
    const widens = options?.dtype === undefined && (isBare || (isPlain && usual === 'generic'));
    const out = allocateRaw(routine, widens ? 'float64' : usual, shape, view.order);
    fill(out);
    if (isBare) return leading.length > 0 ? out.data : out.data[0];
    if (!keepdims) return wrap(out);
    const full = leading.concat(view.shape.map((length, d) => ((dims >> d) & 1 ? 1 : length)));
    return wrap(new View(out, full, stridesOf(full, view.order), 0));
  };
  const assign = (x: unknown, p: unknown, out: unknown, options?: Options): unknown => {
    const { view, fill, shape } = prepare(x, p, options);
    const target = outputShaped(routine, out, shape);
    // Apart, as the output may overlap the input.
    const results = allocateRaw(routine, 'float64', shape, view.order);
    fill(results);
    copyInto(target, results);
    return out;
  };
  return accelerated(Object.defineProperty(main, 'name', { value: routine }), { assign }, addon) as Quantile<Extra>;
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
