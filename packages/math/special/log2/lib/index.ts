import { addonFor } from '@numlet/base-elementary';
import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { inWasm } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { loops1 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

const addon = /* @__PURE__ */ addonFor(32, /* @__PURE__ */ inWasm('log2', bytes, 384));

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING>>({
  name: 'log2',
  signatures: FLOATING,
  real: loops1(Math.log2),
  addon,
  shared: true,
});

/** The base-2 logarithm of a number, or of each element of an array-like or an ndarray. */
const log2: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { log2 as default, log2 };
