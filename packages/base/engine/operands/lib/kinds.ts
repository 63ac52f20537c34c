/** Sets of dtypes for `checkDType`, which takes a letter for each kind. Each set has generic. */
export const KINDS = {
  /** Integers and floats. */
  real: 'uifg',
  realOrBool: 'uifbg',
  /** Integers, floats and complex numbers. */
  numeric: 'uifcg',
  numericOrBool: 'uifcbg',
  bool: 'bg',
  float: 'fg',
  floatOrComplex: 'fcg',
  complex: 'cg',
} as const;

export function isInteger(dtype: string): boolean {
  return dtype[0] === 'i' || dtype[0] === 'u';
}
