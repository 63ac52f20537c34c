import { elementwise, REAL, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** A number, or each element of an array-like or an ndarray, rounded down to an integer. */
const floor: Unary<typeof REAL> = /* @__PURE__ */ elementwise({
  name: 'floor',
  signatures: REAL,
  real: loops1(Math.floor),
});

export { floor as default, floor };
