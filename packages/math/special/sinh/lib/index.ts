import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The hyperbolic sine of a number, or of each element of an array-like or an ndarray. */
const sinh: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'sinh',
  signatures: FLOATING,
  real: loops1(Math.sinh),
});

export { sinh as default, sinh };
