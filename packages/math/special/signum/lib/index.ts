import { elementwise, REAL, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The sign of a number, or of each element of an array-like or an ndarray. */
const signum: Unary<typeof REAL> = /* @__PURE__ */ elementwise({
  name: 'signum',
  signatures: REAL,
  real: loops1(Math.sign),
});

export { signum as default, signum };
