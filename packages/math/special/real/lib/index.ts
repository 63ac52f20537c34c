import { elementwise, ofParts, REAL, type Unary } from '@numlet/base-elementwise';
import { loops1, loops2 } from './generated/loops.js';

const SIGNATURES = { ...REAL, complex: 'float64', byDType: { complex64: 'float32' } } as const;

/** The real part of a number, or of each element of an array-like or an ndarray. */
const real: Unary<typeof SIGNATURES> = /* @__PURE__ */ elementwise({
  name: 'real',
  signatures: SIGNATURES,
  real: loops1((x) => x),
  complex: ofParts(loops2((re, _im) => re).float64),
});

export { real as default, real };
