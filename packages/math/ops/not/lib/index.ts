import { elementwise, PREDICATE_OF_ANY, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** Whether a value, or each element of an array-like or an ndarray, is false. */
const not: Unary<typeof PREDICATE_OF_ANY> = /* @__PURE__ */ elementwise({
  name: 'not',
  signatures: PREDICATE_OF_ANY,
  conditions: 1,
  real: loops1((x) => +!x),
});

export { not as default, not };
