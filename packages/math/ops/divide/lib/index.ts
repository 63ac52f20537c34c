import { type Binary, elementwise, FLOATING_OR_COMPLEX, withRealFactor } from '@numlet/base-elementwise';
import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { complex } from './complex.js';
import { loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ new Addon(import.meta, '@numlet/math-ops-divide', 192);

const main = /* @__PURE__ */ elementwise<Binary<typeof FLOATING_OR_COMPLEX>>({
  name: 'divide',
  signatures: FLOATING_OR_COMPLEX,
  real: loops2((x, y) => x / y),
  // A real number over a complex one needs the whole of a complex division.
  complex: withRealFactor(complex, true),
  addon,
});

/** The quotient `x / y` of scalars, array-likes or ndarrays, element by element and with broadcasting. */
const divide: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { divide as default, divide };
