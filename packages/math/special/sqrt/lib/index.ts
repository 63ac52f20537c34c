import { elementwise, FLOATING_OR_COMPLEX, type Unary } from '@numlet/base-elementwise';
import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { complex } from './complex.js';
import { loops1 } from './generated/loops.js';

const addon = /* @__PURE__ */ new Addon(import.meta, '@numlet/math-special-sqrt', 128);

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING_OR_COMPLEX>>({
  name: 'sqrt',
  signatures: FLOATING_OR_COMPLEX,
  real: loops1(Math.sqrt),
  complex: { loop: () => complex, takesRealOut: true },
  addon,
});

/** The square root of a number, or of each element of an array-like or an ndarray. */
const sqrt: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { sqrt as default, sqrt };
