import { addonFor } from '@numlet/base-elementary';
import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { inWasm } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { loops1 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

const addon = /* @__PURE__ */ addonFor(32, /* @__PURE__ */ inWasm('tanh', bytes, 256));

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING>>({
  name: 'tanh',
  signatures: FLOATING,
  real: loops1(Math.tanh),
  addon,
  shared: true,
});

/** The hyperbolic tangent of a number, or of each element of an array-like or an ndarray. */
const tanh: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { tanh as default, tanh };
