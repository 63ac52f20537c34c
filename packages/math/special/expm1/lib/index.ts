import { addonFor } from '@numlet/base-elementary';
import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { inWasm } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { loops1 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

const addon = /* @__PURE__ */ addonFor(32, /* @__PURE__ */ inWasm('expm1', bytes, 256));

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING>>({
  name: 'expm1',
  signatures: FLOATING,
  real: loops1(Math.expm1),
  addon,
  shared: true,
});

/** e^x - 1 for a number, or for each element of an array-like or an ndarray. */
const expm1: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { expm1 as default, expm1 };
