import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The base-2 logarithm of a number, or of each element of an array-like or an ndarray. */
const log2: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'log2',
  signatures: FLOATING,
  real: loops1(Math.log2),
});

export { log2 as default, log2 };
