// What the two tests of rank correlation read.
import { type Alternative, alphaOf, alternativeOf, flagOption, type SidedOptions, strictOptionsOf } from './options.js';
import { lowerBound } from './ranks.js';
import { checkPaired, orderedOf } from './read.js';

export interface RankCorrelationOptions extends SidedOptions {
  /** Whether the p-value is exact, as it is by default in a small sample. */
  exact?: boolean;
}

/** A variable, by its distinct values in increasing order. */
export interface Ordinal {
  /** Which of them each element has. */
  levels: Int32Array;
  /** How many elements have each. */
  counts: number[];
}

export interface Association {
  x: Ordinal;
  y: Ordinal;
  alpha: number;
  alternative: Alternative;
  exact: boolean | undefined;
}

function ordinalOf(values: Float64Array): Ordinal {
  const sorted = values.slice().sort();
  const counts: number[] = [];
  for (let i = 0; i < sorted.length; i++) {
    if (i > 0 && sorted[i] === sorted[counts.length - 1]) counts[counts.length - 1]++;
    else sorted[counts.push(1) - 1] = sorted[i];
  }
  const distinct = sorted.subarray(0, counts.length);
  const levels = new Int32Array(values.length);
  for (let i = 0; i < levels.length; i++) levels[i] = lowerBound(distinct, values[i]);
  return { levels, counts };
}

export function associationOf(
  routine: string,
  x: unknown,
  y: unknown,
  given: RankCorrelationOptions | undefined,
  surplus: readonly unknown[],
): Association {
  const options = strictOptionsOf(routine, given, surplus, ['alpha', 'alternative', 'exact']);
  const [first, second] = [orderedOf(routine, 'x', x, 2), orderedOf(routine, 'y', y, 0)];
  checkPaired(routine, 'y', second, first.length);
  return {
    alpha: alphaOf(routine, options),
    alternative: alternativeOf(routine, options),
    exact: flagOption(routine, 'exact', options?.exact, undefined),
    x: ordinalOf(first),
    y: ordinalOf(second),
  };
}
