import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The inverse tangent of a number, or of each element of an array-like or an ndarray. */
const atan: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'atan',
  signatures: FLOATING,
  real: loops1(Math.atan),
});

export { atan as default, atan };
