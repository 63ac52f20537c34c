import { ARITHMETIC, type Binary, byParts, elementwise } from '@numlet/base-elementwise';
import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { integerLoop2, loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ new Addon(import.meta, '@numlet/math-ops-add', 192);

const main = /* @__PURE__ */ elementwise<Binary<typeof ARITHMETIC>>({
  name: 'add',
  signatures: ARITHMETIC,
  real: loops2((x, y) => x + y),
  int32: integerLoop2((x, y) => (x + y) | 0),
  complex: byParts(-0),
  addon,
});

/** The sum `x + y` of scalars, array-likes or ndarrays, element by element and with broadcasting. */
const add: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { add as default, add };
