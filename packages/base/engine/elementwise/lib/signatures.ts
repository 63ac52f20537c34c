import {
  allocate,
  allocateBool,
  allocateComplex,
  allocateRaw,
  checkDType,
  type DType,
  isComplexDType,
  kindOf,
  promote,
  type View,
} from '@numlet/base-ndarray';

/** The dtype of the result, by the sort of dtype in which the inputs meet. A sort that is left out is refused. */
export interface Signatures {
  /** Where all the inputs are bool. Beside any other, a bool counts as 0 or 1 of that one's dtype. */
  readonly bool?: DType;
  readonly integer: DType | 'same';
  readonly float: DType | 'same';
  readonly complex?: DType | 'same';
  readonly generic: DType;
  /** Exceptions to the rows above. */
  readonly byDType?: { readonly [D in DType]?: DType };
  /** Allocates a result. The narrowest that serves keeps the complex and boolean classes out of a bundle. */
  readonly create: typeof allocateRaw;
}

/** Sums, differences and products. */
export const ARITHMETIC = {
  bool: 'float64',
  integer: 'same',
  float: 'same',
  complex: 'same',
  generic: 'generic',
  create: allocateComplex,
} as const;

/** Real functions that take integers to integers. */
export const REAL = {
  bool: 'float64',
  integer: 'same',
  float: 'same',
  generic: 'generic',
  create: allocateRaw,
} as const;

/** Real functions whose results have fractions. */
export const FLOATING = {
  bool: 'float64',
  integer: 'float64',
  float: 'same',
  generic: 'generic',
  create: allocateRaw,
} as const;

export const FLOATING_OR_COMPLEX = {
  bool: 'float64',
  integer: 'float64',
  float: 'same',
  complex: 'same',
  generic: 'generic',
  create: allocateComplex,
} as const;

/** Comparisons and tests. */
export const PREDICATE = {
  bool: 'bool',
  integer: 'bool',
  float: 'bool',
  generic: 'bool',
  create: allocateBool,
} as const;

/** Logic, and those comparisons and tests that need no order. */
export const PREDICATE_OF_ANY = {
  bool: 'bool',
  integer: 'bool',
  float: 'bool',
  complex: 'bool',
  generic: 'bool',
  create: allocateBool,
} as const;

/** Functions whose results are elements of their inputs. */
export const CHOICE = {
  bool: 'bool',
  integer: 'same',
  float: 'same',
  complex: 'same',
  generic: 'generic',
  create: allocate,
} as const;

/** A checked input. A scalar has a view of rank 0, but unlike an ndarray of that rank it has no precision of its own. */
export interface Input {
  readonly view: View;
  readonly isScalar: boolean;
}

export function checkInput(routine: string, name: string, signatures: Signatures, dtype: DType): void {
  if (dtype === 'bool' ? !signatures.bool : isComplexDType(dtype) && !signatures.complex) {
    checkDType(
      routine,
      `the dtype of ${name}`,
      dtype,
      `uifg${signatures.complex ? 'c' : ''}${signatures.bool ? 'b' : ''}`,
    );
  }
}

export function hasComplex(inputs: readonly Input[], first: number): boolean {
  for (let k = first; k < inputs.length; k++) if (isComplexDType(inputs[k].view.dtype)) return true;
  return false;
}

const meet = (a: DType, b: DType): DType => (a === 'bool' ? b : b === 'bool' ? a : promote(a, b));

/** The dtype in which the inputs from `first` on meet. Scalars take the precision of float arrays, or else float64's. */
function commonDType(inputs: readonly Input[], first: number): DType {
  if (inputs.length === first + 1) return inputs[first].view.dtype;
  let arrays: DType = 'bool';
  let scalars: DType = 'bool';
  for (let k = first; k < inputs.length; k++) {
    const { view, isScalar } = inputs[k];
    if (isScalar) scalars = meet(scalars, view.dtype === 'complex64' ? 'complex128' : view.dtype);
    else arrays = meet(arrays, view.dtype);
  }
  if (arrays !== 'float32' && arrays !== 'complex64') return meet(arrays, scalars);
  return isComplexDType(scalars) ? 'complex64' : arrays;
}

const SORTS = { b: 'bool', u: 'integer', i: 'integer', f: 'float', c: 'complex', g: 'generic' } as const;

/** The dtype of the result, unless the caller asks for another. */
export function resultDType(signatures: Signatures, inputs: readonly Input[], conditions: number): DType {
  const common = commonDType(inputs, conditions);
  const result = (common === 'float64' ? signatures.float : signatures[SORTS[kindOf(common)]]) as DType | 'same';
  return signatures.byDType?.[common] ?? (result === 'same' ? common : result);
}
