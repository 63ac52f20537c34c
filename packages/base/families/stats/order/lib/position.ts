// Where a quantile lies among sorted values. position.h does the same operations, and so gives the same bits.
import { checkChoice, checkNumber, rangeError } from '@numlet/base-check';
import { type Mistakes, readOptions, scalarOf } from '@numlet/base-input';

/** A method is its index here. */
const METHODS = ['linear', 'lower', 'higher', 'nearest', 'midpoint'];

export const LINEAR = 0;
const LOWER = 1;
const HIGHER = 2;
const MIDPOINT = 4;

const MISTAKES: Mistakes = [[/^(interpolation|type|alphap|betap)$/, 'use method']];

/** Checks the method in options that are an object, or nothing. */
export function methodOf(routine: string, options: { method?: unknown } | undefined): number {
  options = readOptions(routine, options, ['method'], MISTAKES);
  const method = options?.method;
  if (method === undefined) return LINEAR;
  checkChoice(routine, 'method', method, METHODS);
  return METHODS.indexOf(method);
}

export function checkProbability(routine: string, name: string, given: unknown): number {
  const p = scalarOf(given);
  checkNumber(routine, name, p);
  if (!(p >= 0 && p <= 1)) throw rangeError(routine, name, 'from 0 to 1', p);
  return p;
}

/** Among count > 0 values: a rank, plus the fraction of the way to the next. */
export function positionIn(count: number, p: number, method: number): number {
  const product = (count - 1) * p;
  // 100 times 0.58 comes to just under 58. A method that jumps there must not take that for less.
  const half = Math.floor(2 * product + 0.5) / 2;
  const exact = method !== LINEAR && Math.abs(product - half) <= 2 ** -52 * product ? half : product;
  const rank = Math.floor(exact);
  const fraction = exact - rank;
  if (fraction === 0 || method === LINEAR) return exact;
  if (method === MIDPOINT) return rank + 0.5;
  if (method === LOWER) return rank;
  return method === HIGHER || fraction > 0.5 || (fraction === 0.5 && rank % 2 === 1) ? rank + 1 : rank;
}

/**
 * For a fraction strictly between 0 and 1. Each half is measured from its own end and stops at the middle, so the result
 * never falls as the fraction grows, and at one half is the median's.
 */
export function interpolate(low: number, high: number, fraction: number): number {
  if (low === high) return high;
  if (!Number.isFinite(low) || !Number.isFinite(high)) return low + high;
  const middle = Number.isFinite(low + high) ? (low + high) / 2 : low / 2 + high / 2;
  if (fraction === 0.5) return middle;
  const share = fraction < 0.5 ? fraction : 1 - fraction;
  const step = Number.isFinite(high - low) ? share * (high - low) : 2 * share * (high / 2 - low / 2);
  if (fraction < 0.5 ? low + step >= middle : high - step <= middle) return middle;
  return fraction < 0.5 ? low + step : high - step;
}
