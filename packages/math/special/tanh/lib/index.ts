import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The hyperbolic tangent of a number, or of each element of an array-like or an ndarray. */
const tanh: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'tanh',
  signatures: FLOATING,
  real: loops1(Math.tanh),
});

export { tanh as default, tanh };
