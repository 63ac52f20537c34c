import { elementwise, PREDICATE_OF_ANY, testingParts, type Unary } from '@numlet/base-elementwise';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { addonFor } from '@numlet/base-piecewise';
import { loops1 } from './generated/loops.js';

const addon = /* @__PURE__ */ addonFor(192);

const main = /* @__PURE__ */ elementwise<Unary<typeof PREDICATE_OF_ANY>>({
  name: 'isFinite',
  signatures: PREDICATE_OF_ANY,
  takesAnything: true,
  real: loops1((x) => +(Math.abs(x) < Infinity)),
  complex: testingParts('both'),
  addon,
  shared: true,
});

/** Whether a number, or each element of an array-like or an ndarray, is neither infinite nor NaN. */
// biome-ignore lint/suspicious/noShadowRestrictedNames: for a number it does what the global does
const isFinite: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { isFinite as default, isFinite };
