import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The inverse hyperbolic tangent of a number, or of each element of an array-like or an ndarray. */
const atanh: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'atanh',
  signatures: FLOATING,
  real: loops1(Math.atanh),
});

export { atanh as default, atanh };
