import { type Binary, checkNumbers, elementwise, PREDICATE } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** Whether `x` is at least `y`, element by element and with broadcasting. */
const greaterEqual: Binary<typeof PREDICATE> = /* @__PURE__ */ elementwise({
  name: 'greaterEqual',
  signatures: PREDICATE,
  check: checkNumbers,
  real: loops2((x, y) => +(x >= y)),
});

export { greaterEqual as default, greaterEqual };
