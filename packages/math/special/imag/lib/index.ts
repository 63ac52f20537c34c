import { elementwise, ofParts, REAL, type Unary } from '@numlet/base-elementwise';
import { loops1, loops2 } from './generated/loops.js';

const SIGNATURES = { ...REAL, complex: 'float64', byDType: { complex64: 'float32' } } as const;

/** The imaginary part of a number, or of each element of an array-like or an ndarray. */
const imag: Unary<typeof SIGNATURES> = /* @__PURE__ */ elementwise({
  name: 'imag',
  signatures: SIGNATURES,
  real: loops1((_x) => 0),
  complex: ofParts(loops2((_re, im) => im).float64),
});

export { imag as default, imag };
