import { checkOptions } from '@numlet/base-check';
import { allocateComplex, allocateRaw, checkDType, type DType, kindOf, type View } from '@numlet/base-ndarray';
import { KINDS, numbersOf } from '@numlet/base-operands';
import type { Reduction } from '@numlet/base-traverse';
import { guardSum } from './overflow.js';
import type { DTypeOptions } from './types.js';

/** The kinds of dtype that a routine takes and gives, what it makes of integers by default, and how it allocates. */
export interface Policy {
  readonly takes: string;
  readonly gives: string;
  readonly signed?: DType;
  readonly unsigned?: DType;
  readonly create: typeof allocateRaw;
  /** Wraps `reduceLanes` so that it refuses a result which the dtype cannot hold. */
  readonly guard?: (
    routine: string,
    dtype: DType,
    options: DTypeOptions | undefined,
    reduceLanes: Reduction,
  ) => Reduction;
}

type Kinds = keyof typeof KINDS;

/** A bundler can drop a call, but not a literal that reads KINDS; and with SUMS go the complex classes. */
function policyOf(takes: Kinds, gives: Kinds, rest: Omit<Policy, 'takes' | 'gives'>): Policy {
  return { takes: KINDS[takes], gives: KINDS[gives], ...rest };
}

export const SUMS: Policy = /* @__PURE__ */ policyOf('numericOrBool', 'numeric', {
  signed: 'int32',
  unsigned: 'uint32',
  create: allocateComplex,
  guard: guardSum,
});
export const AVERAGES: Policy = /* @__PURE__ */ policyOf('numericOrBool', 'floatOrComplex', {
  signed: 'float64',
  unsigned: 'float64',
  create: allocateComplex,
});
export const STATISTICS: Policy = /* @__PURE__ */ policyOf('real', 'float', {
  signed: 'float64',
  unsigned: 'float64',
  create: allocateRaw,
});
export const EXTREMES: Policy = /* @__PURE__ */ policyOf('real', 'real', { create: allocateRaw });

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
