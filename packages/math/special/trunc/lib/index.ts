import { elementwise, REAL, type Unary } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops1 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(256);

const main = /* @__PURE__ */ elementwise<Unary<typeof REAL>>({
  name: 'trunc',
  signatures: REAL,
  real: loops1(Math.trunc),
  addon,
  shared: true,
});

/** A number, or each element of an array-like or an ndarray, rounded toward zero. */
const trunc: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { trunc as default, trunc };
