import { type Binary, checkNumbers, elementwise, PREDICATE } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** Whether `x` is greater than `y`, element by element and with broadcasting. */
const greater: Binary<typeof PREDICATE> = /* @__PURE__ */ elementwise({
  name: 'greater',
  signatures: PREDICATE,
  check: checkNumbers,
  real: loops2((x, y) => +(x > y)),
});

export { greater as default, greater };
