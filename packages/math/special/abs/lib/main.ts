import { Addon } from '@numlet/base-native';
import { type ComplexDType, type DType, isComplexDType } from '@numlet/base-ndarray';
import { type Unary, type UnaryKernels, unary } from '@numlet/base-unary';
import { real as float32 } from './real.js' with { copy: 'float32' };
import { real } from './real.js';

type Results = { [D in DType]: D extends ComplexDType ? 'float64' : D };

export const addon = /* @__PURE__ */ new Addon<UnaryKernels>(import.meta, '@numlet/math-special-abs', 256);

export const main: Unary<Results> = /* @__PURE__ */ unary({
  name: 'abs',
  scalar: Math.abs,
  dtype: (input) => (isComplexDType(input) ? 'float64' : input),
  addon,
  real,
  float32,

  complex(M, N, y, x): void {
    const { data: X, stride2: sx } = x;
    const { data: Y, stride2: sy } = y;
    for (let i = 0; i < M; i++) {
      let ix = x.offset + i * x.stride1;
      let iy = y.offset + i * y.stride1;
      for (let j = 0; j < N; j++, ix += sx, iy += sy) {
        const re = X[2 * ix];
        const im = X[2 * ix + 1];
        const square = re * re + im * im;
        // Math.hypot is slow, and needed only where a square overflows or loses digits.
        Y[iy] = square > 1e-290 && square < Infinity ? Math.sqrt(square) : im === 0 ? Math.abs(re) : Math.hypot(re, im);
      }
    }
  },
});
