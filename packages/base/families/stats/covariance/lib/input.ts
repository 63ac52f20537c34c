import { checkBoolean } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { allocateRaw, showShape, type View } from '@numlet/base-ndarray';
import { CORRECTION, KINDS, numbersOf, refuseOutput } from '@numlet/base-operands';
import { copyInto } from '@numlet/base-traverse';

export interface MissingOptions {
  /** Takes each pair of variables over the observations in which neither is NaN. By default a NaN gives NaN. */
  skipNaN?: boolean;
}

export interface CovarianceOptions extends MissingOptions {
  /** A covariance's divisor is the count less this: by default 1, for a sample, and 0 for a population. */
  correction?: number;
}

const KNOWN = ['correction', 'skipNaN'];
const MISTAKES: Mistakes = [
  ...CORRECTION,
  [/^(skipna|omitnan|ignorenan|dropna|narm|nanpolicy|use)$/, 'use skipNaN'],
  [/^(rowvar|axis|dims?)$/, 'a variable is a vector, or a column of a matrix'],
  [/^([af]?weights?|method|minperiods|mincount|out|dtype)$/, 'this routine has no such thing'],
];

/** Checks the options, apart from `correction`, and gives `skipNaN`. */
export function skipsNaN(routine: string, options: MissingOptions | undefined): boolean {
  refuseOutput(routine, options);
  options = readOptions(routine, options, KNOWN, MISTAKES);
  const { skipNaN = false } = options ?? {};
  checkBoolean(routine, 'skipNaN', skipNaN);
  return skipNaN;
}

/** Real data of the given rank as a view of float64, which is a copy only if it must be. */
export function float64Of(routine: string, name: string, x: unknown, rank: 1 | 2): View {
  const view = numbersOf(routine, name, x, KINDS.realOrBool);
  if (view.shape.length !== rank) {
    const needed = rank === 1 ? 'a vector' : 'a matrix with a variable in each column';
    throw new RangeError(`${routine}: ${name} must be ${needed}, but has shape ${showShape(view.shape)}`);
  }
  if (view.storage === 'float64') return view;
  const copy = allocateRaw(routine, 'float64', view.shape, view.order);
  copyInto(copy, view);
  return copy;
}
