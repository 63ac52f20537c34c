import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The base-10 logarithm of a number, or of each element of an array-like or an ndarray. */
const log10: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'log10',
  signatures: FLOATING,
  real: loops1(Math.log10),
});

export { log10 as default, log10 };
