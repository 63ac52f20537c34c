import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** ln(1 + x) for a number, or for each element of an array-like or an ndarray. */
const log1p: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'log1p',
  signatures: FLOATING,
  real: loops1(Math.log1p),
});

export { log1p as default, log1p };
