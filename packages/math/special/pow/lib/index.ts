import { addonFor } from '@numlet/base-elementary';
import { type Binary, elementwise, FLOATING } from '@numlet/base-elementwise';
import { inWasm } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { loops2 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

const addon = /* @__PURE__ */ addonFor(16, /* @__PURE__ */ inWasm('pow', bytes, 96));

const main = /* @__PURE__ */ elementwise<Binary<typeof FLOATING>>({
  name: 'pow',
  signatures: FLOATING,
  real: loops2(Math.pow),
  addon,
  shared: true,
});

/** `x` to the power `y`, element by element and with broadcasting. */
const pow: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { pow as default, pow };
