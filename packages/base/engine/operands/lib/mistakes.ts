// The names that NumPy, SciPy and pandas have for our options.
import { typeError } from '@numlet/base-check';
import type { Mistakes } from '@numlet/base-input';
import { isNDArrayLike } from '@numlet/base-ndarray';

export const OUTPUT: Mistakes = [
  [/^(out|output|inplace)$/, 'use .assign'],
  [/^(where|mask)$/, 'select the elements first'],
];

export const CORRECTION: Mistakes = [
  [/^(ddof|dof|bias|biased|unbiased|population|sample)$/, 'use correction: 1 for a sample, 0 for a population'],
];

export const MISSING: Mistakes = [
  [/^(skipna|skipnan|omitnan|ignorenan|dropna|narm|nanpolicy)$/, 'a routine skips NaN if its name has nan in it'],
];

/** NumPy takes an output where we take options, and an ndarray has fields of the same names as those. */
export function refuseOutput(routine: string, options: unknown): void {
  if (
    (options as ArrayLike<unknown> | undefined)?.length !== undefined &&
    (isNDArrayLike(options) || ArrayBuffer.isView(options))
  ) {
    throw typeError(routine, 'options', 'an object of options (.assign takes an output)', options);
  }
}
