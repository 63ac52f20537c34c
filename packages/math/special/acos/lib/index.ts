import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The inverse cosine of a number, or of each element of an array-like or an ndarray. */
const acos: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'acos',
  signatures: FLOATING,
  real: loops1(Math.acos),
});

export { acos as default, acos };
