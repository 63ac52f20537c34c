import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The inverse hyperbolic sine of a number, or of each element of an array-like or an ndarray. */
const asinh: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'asinh',
  signatures: FLOATING,
  real: loops1(Math.asinh),
});

export { asinh as default, asinh };
