import { elementwise, REAL, refusingExtraNumber, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

const ADVICE = 'for decimals, multiply first and divide afterwards';

const main = /* @__PURE__ */ elementwise<Unary<typeof REAL>>({
  name: 'round',
  signatures: REAL,
  mistakes: [[/^(decimals|n?digits|precision|places)$/, ADVICE]],
  real: loops1(Math.round),
});

/** A number, or each element of an array-like or an ndarray, rounded to the nearest integer. */
const round: typeof main = /* @__PURE__ */ refusingExtraNumber(main, 1, ADVICE);

export { round as default, round };
