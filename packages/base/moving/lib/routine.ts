import { checkInteger, checkOptions, rangeError, typedArrayName, typeError } from '@numlet/base-check';
import { type Addon, accelerated } from '@numlet/base-native';
import {
  allocateRaw,
  checkDType,
  checkWritable,
  flatView,
  isNDArrayLike,
  resolveIndex,
  sameShape,
  showShape,
  type View,
  viewOf,
  wrap,
} from '@numlet/base-ndarray';
import { type Collection, isCollection } from '@numlet/base-strided';
import { fillViews } from './lines.js';
import type { CorrectedOptions, Moving, MovingKernels, MovingPair, Statistic } from './types.js';

type Options = CorrectedOptions | undefined;

/** `kinds` are those of the dtypes allowed. The shape must be that of `like`, if given. */
function seriesOf(routine: string, name: string, value: unknown, kinds: string, like?: View): View {
  const nd = isNDArrayLike(value);
  if (!nd && (!isCollection(value) || typedArrayName(value)?.startsWith('Big'))) {
    throw typeError(routine, name, 'an ndarray or an array-like object of numbers', value);
  }
  const view = nd ? viewOf(routine, name, value) : flatView(routine, name, value as Collection<unknown>);
  checkDType(routine, `the dtype of ${name}`, view.dtype, kinds);
  if (like && !sameShape(view.shape, like.shape)) {
    throw new RangeError(
      `${routine}: ${name} must have shape ${showShape(like.shape)}, but has ${showShape(view.shape)}`,
    );
  }
  return view;
}

/** Returns the function behind both forms of a routine. `target` holds `out`, or is empty if one is to be made. */
function runner(name: string, statistic: Statistic, addon: Addon<MovingKernels>) {
  return (inputs: unknown[], window: number, options: Options, target: unknown[]): unknown => {
    const x = seriesOf(name, 'x', inputs[0], 'uifbg');
    const views = inputs.length > 1 ? [x, seriesOf(name, 'y', inputs[1], 'uifbg', x)] : [x];
    if (!Number.isInteger(window) || window < 1) throw typeError(name, 'window', 'a positive integer', window);
    checkOptions(name, options);
    const { dim = -1, minCount = window } = options ?? {};
    const { correction = 1 } = (statistic.corrected && options) || {};
    const along = resolveIndex(name, 'dim', dim, x.shape.length, 'normalize');
    checkInteger(name, 'minCount', minCount);
    if (minCount < 0 || minCount > window) throw rangeError(name, 'minCount', `from 0 to ${window}`, minCount);
    if (!Number.isFinite(correction)) throw typeError(name, 'correction', 'a finite number', correction);
    const out =
      target.length > 0
        ? checkWritable(name, 'out', seriesOf(name, 'out', target[0], 'fg', x))
        : allocateRaw(name, 'float64', x.shape, x.order);
    fillViews({ name, statistic, addon, window, minCount, correction }, [out, ...views], along);
    return target[0] ?? (isNDArrayLike(inputs[0]) ? wrap(out) : out.data);
  };
}

/** The routine for a statistic of one series. */
export function ofOne<Given>(name: string, statistic: Statistic, addon: Addon<MovingKernels>): Moving<Given> {
  const run = runner(name, statistic, addon);
  const main = (x: unknown, window: number, options: Options): unknown => run([x], window, options, []);
  const assign = (x: unknown, window: number, out: unknown, options: Options): unknown =>
    run([x], window, options, [out]);
  return accelerated(main, { assign }, addon) as Moving<Given>;
}

/** The routine for a statistic of two series. */
export function ofTwo<Given>(name: string, statistic: Statistic, addon: Addon<MovingKernels>): MovingPair<Given> {
  const run = runner(name, statistic, addon);
  const main = (x: unknown, y: unknown, window: number, options: Options): unknown => run([x, y], window, options, []);
  const assign = (x: unknown, y: unknown, window: number, out: unknown, options: Options): unknown =>
    run([x, y], window, options, [out]);
  return accelerated(main, { assign }, addon) as MovingPair<Given>;
}
