import { type Binary, checkNumbers, elementwise, PREDICATE } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** Whether `x` is at most `y`, element by element and with broadcasting. */
const lessEqual: Binary<typeof PREDICATE> = /* @__PURE__ */ elementwise({
  name: 'lessEqual',
  signatures: PREDICATE,
  check: checkNumbers,
  real: loops2((x, y) => +(x <= y)),
});

export { lessEqual as default, lessEqual };
