import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The cube root of a number, or of each element of an array-like or an ndarray. */
const cbrt: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'cbrt',
  signatures: FLOATING,
  real: loops1(Math.cbrt),
});

export { cbrt as default, cbrt };
