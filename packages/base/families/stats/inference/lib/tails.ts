import { normalTail } from '@numlet/base-distributions';
import type { Alternative } from './options.js';

/** For a statistic whose distribution is symmetric about 0, and whose upper tail is `upper`. */
export function symmetricPValue(alternative: Alternative, statistic: number, upper: (x: number) => number): number {
  if (alternative === 'two-sided') return 2 * upper(Math.abs(statistic));
  return upper(alternative === 'less' ? -statistic : statistic);
}

/** From both tails, each of which includes the statistic's own value. */
export function sidedPValue(alternative: Alternative, lower: number, upper: number): number {
  return Math.min({ less: lower, greater: upper, 'two-sided': 2 * Math.min(lower, upper) }[alternative], 1);
}

/** The interval about an estimate. `margin(p)` is the error that is exceeded with probability p. */
export function intervalOf(
  alternative: Alternative,
  alpha: number,
  estimate: number,
  margin: (p: number) => number,
): [number, number] {
  const reach = margin(alternative === 'two-sided' ? alpha / 2 : alpha);
  return [
    alternative === 'less' ? -Infinity : estimate - reach,
    alternative === 'greater' ? Infinity : estimate + reach,
  ];
}

/** For a rank statistic `excess` above its mean. The correction counts the half step up to it as part of the tail. */
export function normalPValue(alternative: Alternative, excess: number, variance: number, correction: boolean): number {
  const half = correction ? 0.5 : 0;
  const distance =
    alternative === 'two-sided'
      ? Math.max(Math.abs(excess) - half, 0)
      : (alternative === 'less' ? -excess : excess) - half;
  // With every value tied the statistic can be nothing else.
  if (variance === 0) return 1;
  return (alternative === 'two-sided' ? 2 : 1) * normalTail(distance / Math.sqrt(variance), 0, 1, true, false);
}

/**
 * For a discrete statistic, from the tail on the side of the mean where it fell: `beyond` is the probability of a value
 * farther out, and `at` that of the value itself. The other tail is never small, so it can be found by subtraction.
 */
export function exactPValue(
  alternative: Alternative,
  isAbove: boolean,
  [beyond, at]: readonly [number, number],
): number {
  const outer = Math.min(beyond + at, 1);
  if (alternative === 'two-sided') return Math.min(2 * outer, 2 * (1 - beyond), 1);
  return isAbove === (alternative === 'greater') ? outer : 1 - beyond;
}
