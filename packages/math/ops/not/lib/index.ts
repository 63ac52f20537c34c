import { elementwise, PREDICATE_OF_ANY, type Unary } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops1 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Unary<typeof PREDICATE_OF_ANY>>({
  name: 'not',
  signatures: PREDICATE_OF_ANY,
  conditions: 1,
  real: loops1((x) => +!x),
  addon,
  shared: true,
});

/** Whether a value, or each element of an array-like or an ndarray, is false. */
const not: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { not as default, not };
