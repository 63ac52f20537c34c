import { addonFor } from '@numlet/base-elementary';
import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { inWasmAsFloat64 } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { erfinv as scalar } from '@numlet/base-special';
import { loops1 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

const addon = /* @__PURE__ */ addonFor(32, /* @__PURE__ */ inWasmAsFloat64(['erfinv'], bytes, 256));

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING>>({
  name: 'erfinv',
  signatures: FLOATING,
  real: loops1(scalar),
  addon,
  shared: true,
});

/** The inverse of the error function of a number, or of each element of an array-like or an ndarray. */
const erfinv: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { erfinv as default, erfinv };
