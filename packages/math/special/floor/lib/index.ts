import { elementwise, REAL, type Unary } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops1 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(256);

const main = /* @__PURE__ */ elementwise<Unary<typeof REAL>>({
  name: 'floor',
  signatures: REAL,
  real: loops1(Math.floor),
  addon,
  shared: true,
});

/** A number, or each element of an array-like or an ndarray, rounded down to an integer. */
const floor: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { floor as default, floor };
