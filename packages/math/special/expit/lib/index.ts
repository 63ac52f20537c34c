import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The exponential is of -|x|, so it cannot overflow. The last term makes up for the rounding of the sum. */
function logistic(x: number): number {
  const small = Math.exp(-Math.abs(x));
  const sum = 1 + small;
  const quotient = (x < 0 ? small : 1) / sum;
  return quotient - (quotient * (1 - sum + small)) / sum;
}

/** The logistic function 1 / (1 + e^-x) of a number, or of each element of an array-like or an ndarray. */
const expit: Unary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'expit',
  signatures: FLOATING,
  real: loops1(logistic),
});

export { expit as default, expit };
