import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The cosine of a number, or of each element of an array-like or an ndarray. */
const cos: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'cos',
  signatures: FLOATING,
  real: loops1(Math.cos),
});

export { cos as default, cos };
