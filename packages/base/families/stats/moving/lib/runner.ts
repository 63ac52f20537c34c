import { checkBoolean, checkInteger, rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, readOptions, scalarOf } from '@numlet/base-input';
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
import { fillCentred } from './centred.js';
import { fillViews } from './lines.js';
import type { CorrectedOptions, Fill } from './types.js';

export type Options = CorrectedOptions | undefined;

const KNOWN = ['dim', 'dims', 'minCount', 'correction', 'center'];
// A call, so that a bundler can drop it.
const MISTAKES: Mistakes = /* @__PURE__ */ OUTPUT.concat([
  [/^(axis|axes)$/, 'use dim'],
  [/^(minperiods?|minobs|skipna|narm)$/, 'use minCount'],
  [/^(centered|centred)$/, 'use center'],
  [/^(closed|step|wintype|weights?)$/, 'a window moves by one, and weighs its values alike'],
]);

function checkLike(routine: string, name: string, view: View, like: View): View {
  if (!sameShape(view.shape, like.shape)) {
    throw new RangeError(
      `${routine}: ${name} must have shape ${showShape(like.shape)}, but has ${showShape(view.shape)}`,
    );
  }
  return view;
}

/** Returns the function behind both forms of a routine. `target` holds `out`, or is empty if one is to be made. */
export function runner(name: string, corrected: boolean) {
  const mistakes = corrected ? MISTAKES.concat(CORRECTION) : MISTAKES;
  return (fill: Fill, inputs: unknown[], window: number, options: Options, target: unknown[]): unknown => {
    const x = numbersOf(name, 'x', inputs[0], KINDS.realOrBool);
    const views =
      inputs.length > 1 ? [x, checkLike(name, 'y', numbersOf(name, 'y', inputs[1], KINDS.realOrBool), x)] : [x];
    window = scalarOf(window);
    if (!Number.isInteger(window) || window < 1) throw typeError(name, 'window', 'a positive integer', window);
    refuseOutput(name, options);
    options = readOptions(name, options, KNOWN, mistakes);
    const { minCount = window, center = false } = options ?? {};
    const { correction = 1 } = (corrected && options) || {};
    const along = resolveIndex(name, 'dim', dimGiven(name, options, -1), x.shape.length, 'normalize');
    checkBoolean(name, 'center', center);
    checkInteger(name, 'minCount', minCount);
    if (minCount < 0 || minCount > window) throw rangeError(name, 'minCount', `from 0 to ${window}`, minCount);
    if (!Number.isFinite(correction)) throw typeError(name, 'correction', 'a finite number', correction);
    const out =
      target.length > 0
        ? checkLike(name, 'out', outputOf(name, 'out', target[0]), x)
        : allocateRaw(name, 'float64', x.shape, x.order);
    if (out.dtype !== 'float64') checkDType(name, 'the dtype of out', out.dtype, KINDS.float);
    const call = { fill, window, minCount, correction };
    if (center) fillCentred(name, call, [out, ...views], along);
    else fillViews(call, [out, ...views], along);
    return target[0] ?? (isNDArrayLike(inputs[0]) || x.shape.length > 1 ? wrap(out) : out.data);
  };
}
