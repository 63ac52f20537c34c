import { real, roundn as unchecked } from '@numlet/base-special';

/** Rounds a number to the nearest multiple of 10 to the power n. */
function roundn(x: number, n: number): number {
  return unchecked(real('roundn', 'x', x), real('roundn', 'n', n));
}

export { roundn as default, roundn };
