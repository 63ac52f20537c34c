import { checkOptions } from '@numlet/base-check';
import { allocateComplex, allocateRaw, checkDType, type DType, kindOf, type View } from '@numlet/base-ndarray';
import { KINDS, numbersOf } from '@numlet/base-operands';
import type { DTypeOptions } from './types.js';

/** The kinds of dtype that a routine takes and gives, what it makes of integers by default, and how it allocates. */
export interface Policy {
  readonly takes: string;
  readonly gives: string;
  readonly signed?: DType;
  readonly unsigned?: DType;
  readonly create: typeof allocateRaw;
}

export const SUMS: Policy = {
  takes: KINDS.numericOrBool,
  gives: KINDS.numeric,
  signed: 'int32',
  unsigned: 'uint32',
  create: allocateComplex,
};
export const AVERAGES: Policy = {
  takes: KINDS.numericOrBool,
  gives: KINDS.floatOrComplex,
  signed: 'float64',
  unsigned: 'float64',
  create: allocateComplex,
};
export const STATISTICS: Policy = {
  takes: KINDS.real,
  gives: KINDS.float,
  signed: 'float64',
  unsigned: 'float64',
  create: allocateRaw,
};
export const EXTREMES: Policy = { takes: KINDS.real, gives: KINDS.real, create: allocateRaw };

export function checkInput(routine: string, policy: Policy, x: unknown): View {
  return numbersOf(routine, 'x', x, policy.takes);
}

/** Checks `options.dtype`, and gives it or the default. */
export function resultDType(routine: string, policy: Policy, x: View, options: DTypeOptions | undefined): DType {
  checkOptions(routine, options);
  if (options?.dtype !== undefined) return checkDType(routine, 'dtype', options.dtype, policy.gives);
  const kind = kindOf(x.dtype);
  return (kind === 'i' || kind === 'b' ? policy.signed : kind === 'u' ? policy.unsigned : undefined) ?? x.dtype;
}
