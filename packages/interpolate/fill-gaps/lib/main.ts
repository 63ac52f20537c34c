import { checkChoice, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { type ArrayInput, type DimOptions, dimOf } from '@numlet/base-operands';
import {
  allocateLike,
  type Bulk,
  between,
  bulkOf,
  checkFinite,
  countOf,
  eachSheet,
  floatsOf,
  gather,
  isContiguous,
  runOf,
  samplesOf,
  scatter,
  vectorOf,
} from '@numlet/base-sampled';

export interface FillGapsOptions extends DimOptions {
  /** The position of each sample, in increasing order. By default they are evenly spaced. */
  x?: ArrayInput;
  /** By default `'linear'`. */
  method?: 'linear' | 'previous' | 'next';
  /** The most values to fill in each gap: its first ones, or for `'next'` its last. */
  limit?: number;
  /** A gap of more values than this is left whole. */
  maxGap?: number;
  /** With `'clamp'`, a gap at an end takes the nearest value. By default only `'previous'` or `'next'` can fill one. */
  outside?: 'nan' | 'clamp';
}

type Rule = Required<Pick<FillGapsOptions, 'method' | 'limit' | 'maxGap' | 'outside'>> & { x?: Float64Array };

const NAME = 'fillGaps';
const KNOWN = ['x', 'method', 'limit', 'maxGap', 'outside', 'dim', 'dims'];
const MISTAKES: Mistakes = [
  [/^axis$/, 'use dim'],
  [/^(limitdirection|limitarea|rule)$/, 'use outside'],
  [/^(index|times?|t)$/, 'use x'],
];

function positionsOf(given: unknown, length: number): Float64Array {
  const x = checkFinite(NAME, 'x', floatsOf(NAME, vectorOf(NAME, 'x', given, 'y along dim', length)));
  for (let i = 1; i < x.length; i++)
    if (x[i] <= x[i - 1]) throw rangeError(NAME, `x[${i}]`, `above the one before it, ${x[i - 1]}`, x[i]);
  return x;
}

/** Fills the gap from `from` up to `to`. */
function fillGap(y: Float64Array, from: number, to: number, { x, method, limit, outside }: Rule): void {
  const [isFirst, isLast] = [from === 0, to === y.length];
  const count = Math.min(limit, to - from);
  if (isFirst || (method === 'next' && !isLast)) {
    if (!isLast && (method === 'next' || outside === 'clamp')) y.fill(y[to], to - count, to);
  } else if (isLast || method === 'previous') {
    if (method === 'previous' || outside === 'clamp') y.fill(y[from - 1], from, from + count);
  } else {
    const known = from - 1;
    for (let i = from; i < from + count; i++)
      y[i] = between(y[known], y[to], x ? (x[i] - x[known]) / (x[to] - x[known]) : (i - known) / (to - known));
  }
}

function fillLane(y: Float64Array, rule: Rule): void {
  for (let to = 0; to < y.length; to++) {
    const from = to;
    while (to < y.length && Number.isNaN(y[to])) to++;
    if (to > from && to - from <= rule.maxGap) fillGap(y, from, to, rule);
  }
}

/** Fills the missing values of a series from their neighbours. */
export function fillGaps<Y extends ArrayInput>(y: Y, options?: FillGapsOptions): Bulk<Y>;
export function fillGaps(y: unknown, given?: FillGapsOptions, ...surplus: unknown[]): unknown {
  const options = readStrictOptions(NAME, given, surplus, KNOWN, MISTAKES) ?? {};
  const { method = 'linear', limit = Infinity, maxGap = Infinity, outside = 'nan' } = options;
  checkChoice(NAME, 'method', method, ['linear', 'previous', 'next']);
  checkChoice(NAME, 'outside', outside, ['nan', 'clamp']);
  if (limit !== Infinity) countOf(NAME, 'limit', limit, 0);
  if (maxGap !== Infinity) countOf(NAME, 'maxGap', maxGap, 0);
  const view = samplesOf(NAME, 'y', y);
  const dim = dimOf(NAME, { dim: options.dim, dims: options.dims }, view.shape.length, -1);
  const length = view.shape[dim];
  const x = options.x === undefined ? undefined : positionsOf(options.x, length);
  const rule = { x, method, limit, maxGap, outside };
  const result = allocateLike(NAME, view);
  let buffer: Float64Array | undefined;
  eachSheet(view, result, dim, (source, target) => {
    for (let lane = 0; lane < source.lanes; lane++) {
      const values = isContiguous(target) ? runOf(target, lane, 0, length) : (buffer ??= new Float64Array(length));
      gather(source, lane, 0, length, values);
      fillLane(values, rule);
      if (values === buffer) scatter(target, lane, 0, length, values);
    }
  });
  return bulkOf(y, result);
}
