import { elementwise, REAL, refusingExtraNumber, type Unary } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor, nearest } from '@numlet/base-piecewise';
import { loops1 } from './generated/loops.js';

const ADVICE = 'for decimals, multiply first and divide afterwards';

const addon = /* @__PURE__ */ addonFor(256);

const main = /* @__PURE__ */ elementwise<Unary<typeof REAL>>({
  name: 'round',
  signatures: REAL,
  mistakes: [[/^(decimals|n?digits|precision|places)$/, ADVICE]],
  real: loops1(nearest),
  addon,
  shared: true,
});

const guarded = /* @__PURE__ */ refusingExtraNumber(main, 1, ADVICE);

/** A number, or each element of an array-like or an ndarray, rounded to the nearest integer. */
const round: typeof main & Accelerated = /* @__PURE__ */ accelerated(guarded, {}, addon);

export { round as default, round };
