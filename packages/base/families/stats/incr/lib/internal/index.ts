export { Total } from '../cumulative/total.js';
export { checkIntact, readState, writeState } from '../state.js';

// The squares of deviations beyond these overflow, or lose digits. Scaled by a power of two, which is exact, they fit.
export const HUGE = 1e140;
export const TINY = 1e-140;
export const DOWN = 2 ** -600;
export const UP = 2 ** 600;

/** The scale that a value calls for. Close values differ by as little as 1e-16 of their size. */
export function scaleOfValue(value: number): number {
  const size = Math.abs(value);
  return size > HUGE && size < Infinity ? DOWN : size < TINY * 1e16 && size > 0 ? UP : 1;
}

export const isSoundStdev = (stdev: number): boolean => stdev > TINY && stdev < Infinity;

/** Whether a standard deviation that was taken at a scale replaces the one at hand. */
export function improvesStdev(stdev: number, scaled: number, scale: number): boolean {
  return scaled < Infinity && (scale === UP ? stdev <= TINY : !(stdev < Infinity));
}
