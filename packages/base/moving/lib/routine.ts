import { checkInteger, checkOptions, rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, refuseMistakes } from '@numlet/base-input';
import { type Addon, accelerated } from '@numlet/base-native';
import {
  allocateRaw,
  checkDType,
  isNDArrayLike,
  resolveIndex,
  sameShape,
  showShape,
  type View,
  wrap,
} from '@numlet/base-ndarray';
import { CORRECTION, dimGiven, KINDS, numbersOf, OUTPUT, outputOf, refuseOutput } from '@numlet/base-operands';
import { fillViews } from './lines.js';
import type { CorrectedOptions, Moving, MovingKernels, MovingPair, Statistic } from './types.js';

type Options = CorrectedOptions | undefined;

const KNOWN = ['dim', 'dims', 'minCount', 'correction'];
const MISTAKES: Mistakes = [
  [/^(axis|axes)$/, 'use dim'],
  [/^(minperiods?|minobs)$/, 'use minCount'],
  [
    /^(center|centre|centered|closed|step|wintype|weights?)$/,
    'a window ends at its result, and weighs its values alike',
  ],
  ...OUTPUT,
];

function checkLike(routine: string, name: string, view: View, like: View): View {
  if (!sameShape(view.shape, like.shape)) {
    throw new RangeError(
      `${routine}: ${name} must have shape ${showShape(like.shape)}, but has ${showShape(view.shape)}`,
    );
  }
  return view;
}

/** Returns the function behind both forms of a routine. `target` holds `out`, or is empty if one is to be made. */
function runner(name: string, statistic: Statistic, addon: Addon<MovingKernels>) {
  return (inputs: unknown[], window: number, options: Options, target: unknown[]): unknown => {
    const x = numbersOf(name, 'x', inputs[0], KINDS.realOrBool);
    const views =
      inputs.length > 1 ? [x, checkLike(name, 'y', numbersOf(name, 'y', inputs[1], KINDS.realOrBool), x)] : [x];
    if (!Number.isInteger(window) || window < 1) throw typeError(name, 'window', 'a positive integer', window);
    checkOptions(name, options);
    refuseOutput(name, options);
    refuseMistakes(name, options, KNOWN, MISTAKES);
    if (statistic.corrected) refuseMistakes(name, options, KNOWN, CORRECTION);
    const { minCount = window } = options ?? {};
    const { correction = 1 } = (statistic.corrected && options) || {};
    const along = resolveIndex(name, 'dim', dimGiven(name, options, -1), x.shape.length, 'normalize');
    checkInteger(name, 'minCount', minCount);
    if (minCount < 0 || minCount > window) throw rangeError(name, 'minCount', `from 0 to ${window}`, minCount);
    if (!Number.isFinite(correction)) throw typeError(name, 'correction', 'a finite number', correction);
    const out =
      target.length > 0
        ? checkLike(name, 'out', outputOf(name, 'out', target[0]), x)
        : allocateRaw(name, 'float64', x.shape, x.order);
    if (out.dtype !== 'float64') checkDType(name, 'the dtype of out', out.dtype, KINDS.float);
    fillViews({ name, statistic, addon, window, minCount, correction }, [out, ...views], along);
    return target[0] ?? (isNDArrayLike(inputs[0]) || x.shape.length > 1 ? wrap(out) : out.data);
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
