import { ARITHMETIC, type Binary, elementwise, withRealFactor } from '@numlet/base-elementwise';
import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { complex } from './complex.js';
import { integerLoop2, loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ new Addon(import.meta, '@numlet/math-ops-multiply', 192);

const main = /* @__PURE__ */ elementwise<Binary<typeof ARITHMETIC>>({
  name: 'multiply',
  signatures: ARITHMETIC,
  real: loops2((x, y) => x * y),
  // A product of 32-bit integers can pass 2^53, where a float64 loses the low bits that are to be kept.
  int32: integerLoop2(Math.imul),
  complex: withRealFactor(complex),
  addon,
});

/** The product `x * y` of scalars, array-likes or ndarrays, element by element and with broadcasting. */
const multiply: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { multiply as default, multiply };
