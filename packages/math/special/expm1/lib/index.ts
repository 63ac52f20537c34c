import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** e^x - 1 for a number, or for each element of an array-like or an ndarray. */
const expm1: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'expm1',
  signatures: FLOATING,
  real: loops1(Math.expm1),
});

export { expm1 as default, expm1 };
