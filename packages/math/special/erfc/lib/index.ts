import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { erfc as scalar } from '@numlet/base-special';
import { loops1 } from './generated/loops.js';

/** The complementary error function of a number, or of each element of an array-like or an ndarray. */
const erfc: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'erfc',
  signatures: FLOATING,
  real: loops1(scalar),
});

export { erfc as default, erfc };
