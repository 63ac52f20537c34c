import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The inverse hyperbolic cosine of a number, or of each element of an array-like or an ndarray. */
const acosh: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'acosh',
  signatures: FLOATING,
  real: loops1(Math.acosh),
});

export { acosh as default, acosh };
