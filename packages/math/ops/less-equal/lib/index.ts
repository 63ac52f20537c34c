import { type Binary, elementwise, PREDICATE } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Binary<typeof PREDICATE>>({
  name: 'lessEqual',
  signatures: PREDICATE,
  real: loops2((x, y) => +(x <= y)),
  addon,
  shared: true,
});

/** Whether `x` is at most `y`, element by element and with broadcasting. */
const lessEqual: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { lessEqual as default, lessEqual };
