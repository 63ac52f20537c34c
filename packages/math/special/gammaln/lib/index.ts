import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { gammaln as scalar } from '@numlet/base-special';
import { loops1 } from './generated/loops.js';

/** The logarithm of the absolute value of the gamma function of a number, or of each element of an array-like or an ndarray. */
const gammaln: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'gammaln',
  signatures: FLOATING,
  real: loops1(scalar),
});

export { gammaln as default, gammaln };
