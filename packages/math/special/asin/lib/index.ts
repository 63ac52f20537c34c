import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The inverse sine of a number, or of each element of an array-like or an ndarray. */
const asin: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'asin',
  signatures: FLOATING,
  real: loops1(Math.asin),
});

export { asin as default, asin };
