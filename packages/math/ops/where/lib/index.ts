import { CHOICE, CHOOSING_PARTS, type Conditional, elementwise } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor, chosen } from '@numlet/base-piecewise';
import { loops3 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Conditional<typeof CHOICE>>({
  name: 'where',
  inputs: ['condition', 'x', 'y'],
  signatures: CHOICE,
  conditions: 1,
  real: loops3(chosen),
  complex: CHOOSING_PARTS,
  addon,
  shared: true,
});

/** `x` where `condition` is true and `y` elsewhere, element by element and with broadcasting. */
const where: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { where as default, where };
