import { elementwise, PREDICATE_OF_ANY, testingParts, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** Whether a number, or each element of an array-like or an ndarray, is neither infinite nor NaN. */
// biome-ignore lint/suspicious/noShadowRestrictedNames: for a number it does what the global does
const isFinite: Unary<typeof PREDICATE_OF_ANY> = /* @__PURE__ */ elementwise({
  name: 'isFinite',
  signatures: PREDICATE_OF_ANY,
  real: loops1((x) => +(Math.abs(x) < Infinity)),
  complex: testingParts('both'),
});

export { isFinite as default, isFinite };
