import { elementwise, FLOATING, ofParts, type Unary } from '@numlet/base-elementwise';
import { loops1, loops2 } from './generated/loops.js';

const SIGNATURES = { ...FLOATING, complex: 'float64', byDType: { complex64: 'float32' } } as const;

/** The angle in radians, from -π to π, of a number, or of each element of an array-like or an ndarray. */
const angle: Unary<typeof SIGNATURES> = /* @__PURE__ */ elementwise({
  name: 'angle',
  signatures: SIGNATURES,
  real: loops1((x) => Math.atan2(0, x)),
  complex: ofParts(loops2((re, im) => Math.atan2(im, re)).float64),
  mistakes: [[/^(deg|degrees)$/, 'multiply the result by 180 / Math.PI']],
});

export { angle as default, angle };
