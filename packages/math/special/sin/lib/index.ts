import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The sine of a number, or of each element of an array-like or an ndarray. */
const sin: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'sin',
  signatures: FLOATING,
  real: loops1(Math.sin),
});

export { sin as default, sin };
