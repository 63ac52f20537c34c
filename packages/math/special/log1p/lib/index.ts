import { addonFor } from '@numlet/base-elementary';
import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { inWasm } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { loops1 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

const addon = /* @__PURE__ */ addonFor(32, /* @__PURE__ */ inWasm('log1p', bytes, 256));

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING>>({
  name: 'log1p',
  signatures: FLOATING,
  real: loops1(Math.log1p),
  addon,
  shared: true,
});

/** ln(1 + x) for a number, or for each element of an array-like or an ndarray. */
const log1p: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { log1p as default, log1p };
