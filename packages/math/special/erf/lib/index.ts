import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { erf as scalar } from '@numlet/base-special';
import { loops1 } from './generated/loops.js';

/** The error function of a number, or of each element of an array-like or an ndarray. */
const erf: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'erf',
  signatures: FLOATING,
  real: loops1(scalar),
});

export { erf as default, erf };
