import { type Binary, elementwise, PREDICATE_OF_ANY } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** Whether both `x` and `y` are true, element by element and with broadcasting. */
const and: Binary<typeof PREDICATE_OF_ANY> = /* @__PURE__ */ elementwise({
  name: 'and',
  signatures: PREDICATE_OF_ANY,
  conditions: 2,
  real: loops2((x, y) => +!!x & +!!y),
});

export { and as default, and };
