import { elementwise, REAL, type Ternary } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops3 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(256);

const main = /* @__PURE__ */ elementwise<Ternary<typeof REAL>>({
  name: 'clamp',
  inputs: ['x', 'low', 'high'],
  signatures: REAL,
  real: loops3((x, low, high) => Math.min(Math.max(x, low), high)),
  addon,
  shared: true,
});

/** `x`, raised to `low` and then lowered to `high`, element by element and with broadcasting. */
const clamp: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { clamp as default, clamp };
