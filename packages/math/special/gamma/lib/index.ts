import { elementwiseInJs, FLOATING, type Unary } from '@numlet/base-elementwise';
import { gamma as scalar } from '@numlet/base-special';
import { loops1 } from './generated/loops.js';

/** The gamma function of a number, or of each element of an array-like or an ndarray. */
const gamma: Unary<typeof FLOATING> = /* @__PURE__ */ elementwiseInJs({
  name: 'gamma',
  signatures: FLOATING,
  real: loops1(scalar),
});

export { gamma as default, gamma };
