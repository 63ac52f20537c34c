import { type Binary, elementwise, PREDICATE_OF_ANY, refusingExtraNumber } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops2 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Binary<typeof PREDICATE_OF_ANY>>({
  name: 'and',
  signatures: PREDICATE_OF_ANY,
  conditions: 2,
  real: loops2((x, y) => +!!x & +!!y),
  addon,
  shared: true,
});

const guarded = /* @__PURE__ */ refusingExtraNumber(main, 2, 'it takes two operands');

/** Whether both `x` and `y` are true, element by element and with broadcasting. */
const and: typeof main & Accelerated = /* @__PURE__ */ accelerated(guarded, {}, addon);

export { and as default, and };
