import { allocateComplex, type DType, type FloatDType, type RealDType } from '@numlet/base-ndarray';
import { type Unary, unary } from '@numlet/base-unary';
import { complex } from './complex.js';
import { real as float32 } from './real.js' with { copy: 'float32' };
import { real } from './real.js';

type Results = { [D in DType]: D extends Exclude<RealDType, FloatDType> ? 'float64' : D };

/** The natural logarithm of a number, or of each element of an array-like or an ndarray. */
export const ln: Unary<Results> = /* @__PURE__ */ unary({
  name: 'ln',
  scalar: Math.log,
  dtype: (input) => (input.includes('int') ? 'float64' : input),
  real,
  float32,
  complex,
  allocate: allocateComplex,
});
