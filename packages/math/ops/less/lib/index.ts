import { type Binary, checkNumbers, elementwise, PREDICATE } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** Whether `x` is less than `y`, element by element and with broadcasting. */
const less: Binary<typeof PREDICATE> = /* @__PURE__ */ elementwise({
  name: 'less',
  signatures: PREDICATE,
  check: checkNumbers,
  real: loops2((x, y) => +(x < y)),
});

export { less as default, less };
