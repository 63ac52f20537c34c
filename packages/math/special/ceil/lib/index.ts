import { elementwise, REAL, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** A number, or each element of an array-like or an ndarray, rounded up to an integer. */
const ceil: Unary<typeof REAL> = /* @__PURE__ */ elementwise({
  name: 'ceil',
  signatures: REAL,
  real: loops1(Math.ceil),
});

export { ceil as default, ceil };
