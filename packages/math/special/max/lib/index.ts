import { type Binary, elementwise, REAL, refusingExtraNumber } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor, greater } from '@numlet/base-piecewise';
import { loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Binary<typeof REAL>>({
  name: 'max',
  signatures: REAL,
  real: loops2(greater),
  addon,
  shared: true,
});

const guarded = /* @__PURE__ */ refusingExtraNumber(main, 2, 'it takes two operands');

/** The greater of `x` and `y`, element by element and with broadcasting. */
const max: typeof main & Accelerated = /* @__PURE__ */ accelerated(guarded, {}, addon);

export { max as default, max };
