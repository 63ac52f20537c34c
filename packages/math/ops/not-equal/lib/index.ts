import { type Binary, elementwise, PREDICATE_OF_ANY, testingParts } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Binary<typeof PREDICATE_OF_ANY>>({
  name: 'notEqual',
  signatures: PREDICATE_OF_ANY,
  real: loops2((x, y) => +(x !== y)),
  complex: testingParts('either'),
  addon,
  shared: true,
});

/** Whether `x` differs from `y`, element by element and with broadcasting. */
const notEqual: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { notEqual as default, notEqual };
