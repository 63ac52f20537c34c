import { elementwise, REAL, type Unary } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor, sign } from '@numlet/base-piecewise';
import { loops1 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Unary<typeof REAL>>({
  name: 'signum',
  signatures: REAL,
  real: loops1(sign),
  addon,
  shared: true,
});

/** The sign of a number, or of each element of an array-like or an ndarray. */
const signum: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { signum as default, signum };
