import { elementwise, REAL, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** A number, or each element of an array-like or an ndarray, rounded toward zero. */
const trunc: Unary<typeof REAL> = /* @__PURE__ */ elementwise({
  name: 'trunc',
  signatures: REAL,
  real: loops1(Math.trunc),
});

export { trunc as default, trunc };
