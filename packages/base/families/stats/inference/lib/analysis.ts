import { rangeError } from '@numlet/base-check';
import { centre, gapOf, type Moments, rescaleAll } from './moments.js';

/** A one-way analysis of variance, of the values times `scale`. */
export interface Variation {
  groups: Moments[];
  scale: number;
  /** The sums of squares. */
  between: number;
  within: number;
  df: [between: number, within: number];
  /** The ratio of the mean squares. */
  statistic: number;
}

/** It overwrites the samples. */
export function variationOf(routine: string, samples: readonly Float64Array[]): Variation {
  const count = samples.length;
  const total = samples.reduce((sum, { length }) => sum + length, 0);
  if (total === count) throw rangeError(routine, 'the number of values', `above the number of groups, ${count}`, total);
  const scale = rescaleAll(samples);
  const groups = samples.map(centre);
  // Means are measured from that of the first group, so that an offset in the data costs no digits.
  const grand = groups.reduce((sum, group) => sum + group.n * gapOf(group, groups[0]), 0) / total;
  const between = groups.reduce((sum, group) => sum + group.n * (gapOf(group, groups[0]) - grand) ** 2, 0);
  const within = groups.reduce((sum, { n, spread }) => sum + n * spread * spread, 0);
  const df: Variation['df'] = [count - 1, total - count];
  return { groups, scale, between, within, df, statistic: between / df[0] / (within / df[1]) };
}
