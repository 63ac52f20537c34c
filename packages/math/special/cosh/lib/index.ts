import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The hyperbolic cosine of a number, or of each element of an array-like or an ndarray. */
const cosh: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'cosh',
  signatures: FLOATING,
  real: loops1(Math.cosh),
});

export { cosh as default, cosh };
