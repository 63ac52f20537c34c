// Sums, means and variances of groups.
import { typeError } from '@numlet/base-check';
import { divideSum, lost, SMALL } from '@numlet/base-sums/internal';
import { weightedMean, weightedSpread, weightedSum } from '@numlet/base-weights';
import { addon } from './addon.js';
import { mapWeighted } from './gather.js';
import { grouped, named, overGroups, readGroupedOptions } from './routine.js';
import type { Grouped, GroupedSpreadOptions, Rows } from './types.js';

/** The numbers of a group's state. In the pass over squares, the third is the sum of the deviations. */
const SUM = 0;
const ERROR = 1;
const COUNT = 2;
const CENTER = 3;
const STATE = 4;

/** At this scale no square of a finite deviation overflows, and at its inverse none that matters underflows. */
const TINY = 2 ** -600;

/** Below this, the squares of deviations may have lost digits. */
const UNDERFLOW = 2 ** -450;

/** Adds each value times `scale`, or the square of its deviation from the center, to the state of its group. */
function accumulate({ x, codes, size, skipNaN }: Rows, isSquares: boolean, scale: number, states: Float64Array): void {
  const kernels = addon.pick(x.length);
  if (kernels) {
    kernels.accumulate(+isSquares, +skipNaN, scale, x.length, x, 1, 0, codes, 1, 0, size, states, 1, 0);
    return;
  }
  for (let i = 0; i < x.length; i++) {
    const value = x[i] * scale;
    if (skipNaN && value !== value) continue;
    const at = STATE * codes[i];
    const deviation = value - states[at + CENTER];
    const term = isSquares ? deviation * deviation : value;
    const sum = states[at + SUM];
    const next = sum + term;
    states[at + SUM] = next;
    states[at + ERROR] += lost(sum, term, next);
    states[at + COUNT] += isSquares ? deviation : 1;
  }
}

function sumsOf(rows: Rows, scale: number): Float64Array {
  const states = new Float64Array(STATE * rows.size);
  accumulate(rows, false, scale, states);
  return states;
}

function totalsAt(rows: Rows, isMean: boolean, scale: number): Float64Array {
  const states = sumsOf(rows, scale);
  const results = new Float64Array(rows.size);
  for (let code = 0, at = 0; code < results.length; code++, at += STATE) {
    const divisor = isMean ? states[at + COUNT] : 1;
    results[code] = divisor > 0 ? divideSum(states[at + SUM], states[at + ERROR], divisor) / scale : NaN;
  }
  return results;
}

/** Takes each result that is in doubt from a second run, if that has a better one. */
function retake(
  results: Float64Array,
  isInDoubt: (value: number) => boolean,
  run: () => Float64Array,
  isBetter: (value: number) => boolean = () => true,
): Float64Array {
  let again: Float64Array | undefined;
  for (let code = 0; code < results.length; code++)
    if (isInDoubt(results[code]) && isBetter((again ??= run())[code])) results[code] = again[code];
  return results;
}

const isOutOfRange = (value: number): boolean => !Number.isFinite(value);

export function totalsOf(rows: Rows, isMean: boolean): Float64Array {
  if (rows.weights) return mapWeighted(rows, isMean ? weightedMean : weightedSum);
  return retake(totalsAt(rows, isMean, 1), isOutOfRange, () => totalsAt(rows, isMean, SMALL));
}

/** The corrected two-pass algorithm of Chan, Golub and LeVeque. */
function spreadsAt(rows: Rows, correction: number, isRoot: boolean, scale: number): Float64Array {
  const states = sumsOf(rows, scale);
  const results = new Float64Array(rows.size);
  for (let code = 0, at = 0; code < results.length; code++, at += STATE) {
    const count = (results[code] = states[at + COUNT]);
    states[at + CENTER] = divideSum(states[at + SUM], states[at + ERROR], count);
    states[at + SUM] = states[at + ERROR] = states[at + COUNT] = 0;
  }
  accumulate(rows, true, scale, states);
  for (let code = 0, at = 0; code < results.length; code++, at += STATE) {
    const count = results[code];
    const squares = states[at + SUM] + (states[at + ERROR] - states[at + COUNT] * (states[at + COUNT] / count));
    const variance = count > Math.max(correction, 0) ? Math.max(squares, 0) / (count - correction) : NaN;
    results[code] = (isRoot ? Math.sqrt(variance) : variance / scale) / scale;
  }
  return results;
}

export function spreadsOf(rows: Rows, correction: number, isRoot: boolean): Float64Array {
  if (rows.weights) return mapWeighted(rows, (x, weights) => weightedSpread(x, weights, correction, isRoot));
  const runAt = (scale: number) => (): Float64Array => spreadsAt(rows, correction, isRoot, scale);
  const results = retake(runAt(1)(), isOutOfRange, runAt(TINY));
  // Equal values that are large have a spread of 0, and overflow at the large scale.
  return isRoot ? retake(results, (value) => value < UNDERFLOW, runAt(1 / TINY), Number.isFinite) : results;
}

export const meansOf = (rows: Rows): Float64Array => totalsOf(rows, true);

export function groupedTotal(routine: 'groupedSum' | 'groupedMean'): Grouped {
  return grouped(routine, { ofColumn: (rows) => totalsOf(rows, routine === 'groupedMean') });
}

export function groupedSpread(routine: 'groupedVariance' | 'groupedStdev'): Grouped<GroupedSpreadOptions> {
  return named(routine, (x: unknown, groups: unknown, given?: GroupedSpreadOptions, ...surplus: unknown[]) => {
    const options = readGroupedOptions(routine, given, surplus, ['correction']);
    const { correction = 1 } = options;
    if (!Number.isFinite(correction)) throw typeError(routine, 'correction', 'a finite number', correction);
    const ofColumn = (rows: Rows): Float64Array => spreadsOf(rows, correction, routine === 'groupedStdev');
    return overGroups(routine, x, groups, options, { ofColumn });
  });
}
