import { type Binary, elementwise, PREDICATE } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Binary<typeof PREDICATE>>({
  name: 'greaterEqual',
  signatures: PREDICATE,
  real: loops2((x, y) => +(x >= y)),
  addon,
  shared: true,
});

/** Whether `x` is at least `y`, element by element and with broadcasting. */
const greaterEqual: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { greaterEqual as default, greaterEqual };
