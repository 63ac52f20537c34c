import { type Binary, elementwise, PREDICATE_OF_ANY } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** Whether `x` or `y` is true, element by element and with broadcasting. */
const or: Binary<typeof PREDICATE_OF_ANY> = /* @__PURE__ */ elementwise({
  name: 'or',
  signatures: PREDICATE_OF_ANY,
  conditions: 2,
  real: loops2((x, y) => +!!x | +!!y),
});

export { or as default, or };
