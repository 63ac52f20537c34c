import { ARITHMETIC, type Binary, byParts, elementwise } from '@numlet/base-elementwise';
import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { integerLoop2, loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ new Addon(import.meta, '@numlet/math-ops-subtract', 192);

const main = /* @__PURE__ */ elementwise<Binary<typeof ARITHMETIC>>({
  name: 'subtract',
  signatures: ARITHMETIC,
  real: loops2((x, y) => x - y),
  int32: integerLoop2((x, y) => (x - y) | 0),
  complex: byParts(0),
  addon,
});

/** The difference `x - y` of scalars, array-likes or ndarrays, element by element and with broadcasting. */
const subtract: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { subtract as default, subtract };
