import { addonFor } from '@numlet/base-elementary';
import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { inWasm } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { loops1 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

const addon = /* @__PURE__ */ addonFor(32, /* @__PURE__ */ inWasm('log10', bytes, 256));

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING>>({
  name: 'log10',
  signatures: FLOATING,
  real: loops1(Math.log10),
  addon,
  shared: true,
});

/** The base-10 logarithm of a number, or of each element of an array-like or an ndarray. */
const log10: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { log10 as default, log10 };
