import { checkChoice, rangeError, typeError } from '@numlet/base-check';
import type { Mistakes } from '@numlet/base-input';
import {
  chordsOf,
  type Interpolator,
  type InterpolatorOptions,
  interpolator,
  type Knots,
  knotsOf,
  readInterpolatorOptions,
} from '@numlet/base-interpolation';
import type { ArrayInput } from '@numlet/base-operands';
import { checkFinite, floatsOf, vectorOf } from '@numlet/base-sampled';
import { periodicSlopes, splineSlopes } from './slopes.js';

export interface CubicOptions extends InterpolatorOptions {
  /** The condition at the ends: by default `'not-a-knot'`. A list has the slopes at the least x and at the greatest. */
  boundary?: 'not-a-knot' | 'natural' | 'periodic' | ArrayInput;
}

const NAME = 'cubic';
const MISTAKES: Mistakes = [[/^(bctype|bc|ends)$/, 'use boundary']];

/** How far apart the ends of periodic data may be, as a fraction of the largest value: a computed sine does not close. */
const CLOSURE = 1e-12;

function checkPeriodic(y: Float64Array): void {
  const [first, last] = [y[0], y[y.length - 1]];
  let largest = 0;
  for (const value of y) if (Number.isFinite(value)) largest = Math.max(largest, Math.abs(value));
  if (Math.abs(last - first) > CLOSURE * largest)
    throw new RangeError(`${NAME}: periodic data must end as it starts, but y goes from ${first} to ${last}`);
}

function slopesOf(knots: Knots, boundary: unknown): Float64Array {
  if (typeof boundary === 'string') {
    checkChoice(NAME, 'boundary', boundary, ['not-a-knot', 'natural', 'periodic'] as const);
    if (boundary !== 'periodic') return splineSlopes(chordsOf(knots), boundary, boundary);
    checkPeriodic(knots.y);
    return periodicSlopes(chordsOf(knots));
  }
  if (typeof boundary !== 'object') throw typeError(NAME, 'boundary', 'a name, or the two slopes', boundary);
  const ends = vectorOf(NAME, 'boundary', boundary);
  if (ends.size !== 2) throw rangeError(NAME, 'the length of boundary', '2, for the two slopes', ends.size);
  const [start, end] = checkFinite(NAME, 'boundary', floatsOf(NAME, ends));
  return splineSlopes(chordsOf(knots), start, end);
}

export function cubic(x: ArrayInput, y: ArrayInput, options?: CubicOptions): Interpolator;
export function cubic(x: unknown, y: unknown, options?: CubicOptions, ...surplus: unknown[]): Interpolator {
  const { outside, boundary = 'not-a-knot' } = readInterpolatorOptions(NAME, options, surplus, ['boundary'], MISTAKES);
  const knots = knotsOf(NAME, x, y);
  return interpolator(NAME, knots, outside, { slopes: slopesOf(knots, boundary), isPeriodic: boundary === 'periodic' });
}
