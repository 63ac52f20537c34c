import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The tangent of a number, or of each element of an array-like or an ndarray. */
const tan: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'tan',
  signatures: FLOATING,
  real: loops1(Math.tan),
});

export { tan as default, tan };
