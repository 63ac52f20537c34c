import { Addon } from '@numlet/base-native';
import { allocateComplex, type DType, type FloatDType, type RealDType } from '@numlet/base-ndarray';
import { type Unary, type UnaryKernels, unary } from '@numlet/base-unary';
import { complex } from './complex.js';
import { real as float32 } from './real.js' with { copy: 'float32' };
import { real } from './real.js';

type Results = { [D in DType]: D extends Exclude<RealDType, FloatDType> ? 'float64' : D };

export const addon = /* @__PURE__ */ new Addon<UnaryKernels>(import.meta, '@numlet/math-special-sqrt', 128);

export const main: Unary<Results> = /* @__PURE__ */ unary({
  name: 'sqrt',
  scalar: Math.sqrt,
  dtype: (input) => (input.includes('int') ? 'float64' : input),
  real,
  float32,
  complex,
  allocate: allocateComplex,
  addon,
});
