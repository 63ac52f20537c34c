import { avx512AddonFor } from '@numlet/base-elementary';
import { elementwise, FLOATING_OR_COMPLEX, type Unary } from '@numlet/base-elementwise';
import { inWasm } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { complex } from './complex.js';
import { loops1 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

const addon = /* @__PURE__ */ avx512AddonFor(32, /* @__PURE__ */ inWasm('ln', bytes, 256));

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING_OR_COMPLEX>>({
  name: 'ln',
  signatures: FLOATING_OR_COMPLEX,
  real: loops1(Math.log),
  complex: { loop: () => complex, takesRealOut: true },
  addon,
  shared: true,
});

/** The natural logarithm of a number, or of each element of an array-like or an ndarray. */
const ln: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { ln as default, ln };
